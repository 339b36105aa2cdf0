// The page in headless Chromium. `cargo xtask web --check` serves the site and runs this.

import "./downloads.js";
import "./editing.js";
import "./harm.js";
import "./layout.js";
import "./speed.js";
