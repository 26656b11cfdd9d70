const { availableParallelism } = require("node:os");

// Workers inherit these. With room to spare they spend far less time collecting garbage.
process.execArgv.push(
  "--min-semi-space-size=64",
  "--max-semi-space-size=64",
  "--initial-old-space-size=1024",
  "--single-threaded-gc",
);

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.(tsx?|m?js|csv)$": "<rootDir>/tools/jest-transform.cjs" },
  // The formula engine runs as it does in the build.
  transformIgnorePatterns: ["/node_modules/(?!@univerjs/engine-formula/)"],
  testRunner: "<rootDir>/tools/jest-runner.cjs",
  // Jest's default leaves a core idle, which on two cores doubles the time.
  maxWorkers: Math.min(availableParallelism(), 4),
  testTimeout: 120_000,
};
