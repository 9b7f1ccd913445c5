// Checks a form by the `data-val-…` attributes that its tag helpers wrote from the model's annotations.
function faultOf({ value, validity, dataset: rules }: HTMLInputElement): string | undefined {
  if (!value.trim()) return rules.valRequired
  if (validity.typeMismatch) return rules.valEmail
  if (+value < +rules.valRangeMin! || +value > +rules.valRangeMax!) return rules.valRange
}

function check(input: HTMLInputElement): boolean {
  const fault = faultOf(input)
  input.ariaInvalid = String(!!fault)
  input.form!.querySelector(`[data-valmsg-for="${input.name}"]`)!.textContent = fault ?? ''
  return !fault
}

const form = document.querySelector('form')!

form.addEventListener('input', ({ target }) => {
  if (target instanceof HTMLInputElement && target.ariaInvalid) check(target)
})

// A static site has nowhere to post to.
form.addEventListener('submit', (event) => {
  event.preventDefault()
  const faulty = [...form.querySelectorAll<HTMLInputElement>('input[data-val]')].filter((input) => !check(input))
  faulty[0]?.focus()
  form.querySelector('output')!.hidden = faulty.length > 0
})
