// The page in headless browsers. `cargo xtask web --check` serves the site and runs this.

import "./jobs.js";
import "./downloads.js";
import "./editing.js";
import "./saved-work.js";
import "./bad-input.js";
import "./layout.js";
import "./one-file.js";
import "./speed.js";
