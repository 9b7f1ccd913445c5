import { defineConfig } from 'vitest/config'

// The cases were recorded in UTC.
process.env.TZ = 'UTC'

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
