/** npm runs this when it installs Whittle from git. pnpm runs it too, in the middle of the set-up that it would start. */
import { setUp } from "./setup/index.js";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) await setUp([]);
