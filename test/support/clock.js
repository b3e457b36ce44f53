// Prices age, so the library and the command are tested on the day in pinned.ts. TEST_DAY gives a command another.
const pinned = Date.parse(`${process.env.TEST_DAY ?? '2026-12-21'}T03:00:00Z`);
const realNow = (Date.realNow ??= Date.now);
const started = realNow();
Date.now = () => pinned + realNow() - started;
