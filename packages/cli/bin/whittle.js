#!/usr/bin/env node
/** The `whittle` command. This folder is CommonJS, which Node starts sooner than a module. */
const { tuneForInterpreting } = require("./engine.js");

require("./load.js").loadCommand().start(process.argv.slice(2), tuneForInterpreting);
