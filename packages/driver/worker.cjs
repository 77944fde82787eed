/** What a worker thread runs, unless the session names a `workerFile` of its own. */
let serve;

module.exports = async (job) => {
  const [driver, preset] = await Promise.all([import("./dist/index.js"), job.distribution && import(job.distribution)]);
  serve ??= driver.serveJobs(preset?.distribution ?? null);
  return serve(job);
};
