// The data of every workload. One string in ten needs encoding.
const CLEAN = [
  'Green tea',
  'Grace Hopper',
  'Cast iron teapot with a lid',
  'Lima',
  'Kitchen scales',
  'Porcelain saucers',
  'Waiting at the sorting centre',
]
const DIRTY = ['Salt & pepper', '12" tray <used>', "D'Arcy's kitchen"]

let count = 0
const text = () => `${count % 10 ? CLEAN[count % CLEAN.length] : DIRTY[(count / 10) % DIRTY.length]} ${count++}`
const times = (length, make) => Array.from({ length }, (_, i) => make(i))

const row = (i) => ({
  id: i + 1,
  name: text(),
  city: text(),
  note: text(),
  qty: i % 97,
  total: i * 113,
  active: i % 3 === 0,
})
const product = (i) => ({ url: `/teas/${i}`, name: text(), blurb: text(), maker: text(), price: 4 + i * 2 })
const order = (i) => ({
  id: i + 1,
  customer: text(),
  placed: new Date(Date.UTC(2030, 2, i + 1, i % 24)).toISOString().slice(0, -5),
  status: ['Open', 'Paid', 'Sent'][i % 3],
  lines: times(3, (line) => ({ price: (249 + i * 41 + line) / 100, qty: line + 1 })),
})

const site = {
  title: 'Tea & cake',
  description: 'What you have ordered this year',
  script: '/scripts/shop.js',
  footer: 'The tea shop, 2030',
  nav: { home: '/start', site: 'The tea shop', user: "Sam D'Arcy" },
  heading: 'Good morning',
  intro: 'Your teapot has left the warehouse and arrives on Friday.',
  unread: 3,
  rows: times(500, row),
  products: times(200, product),
  orders: times(100, order),
  account: {
    name: "Sam D'Arcy",
    email: 'sam@example.com',
    age: 37,
    limit: 120.5,
    born: '1993-08-30T00:00:00',
    status: 'Sent',
    notes: 'Leave at the door',
    subscribed: true,
  },
}

/** Through JSON, so that its strings are flat, like those from a database. */
export const model = JSON.parse(JSON.stringify(site))

export const context = { antiforgeryToken: 'token' }
