/** What the command's worker threads run. */
module.exports = require("./load.js").loadCommand().createWorker();
