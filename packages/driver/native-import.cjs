/** A true `import()`. It has a file of its own because code that is run from V8's code cache cannot make one. */
module.exports = (url) => import(url);
