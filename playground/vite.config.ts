import { defineConfig } from 'vite'
import cshtml from '../src/index.ts'

const usual = '{controller=Home}/{action=Index}/{id?}'

export default defineConfig({
  plugins: [cshtml({ pages: true, routes: [`{culture:regex(^fr$)}/${usual}`, usual], exclude: 'server/**' })],
})
