// Makes `npm install --global git+URL` work. npm builds a git URL by running `npm install` in a temporary clone, and
// that inherits --global: it puts a link to the clone where the package is about to be unpacked, and the clone is then
// deleted. This puts back the empty folder that was there.
import fs from "node:fs";
import path from "node:path";

const { npm_config_global_prefix: prefix, npm_package_name: name, _PACOTE_NO_PREPARE_: gitUrls } = process.env;

if (gitUrls && prefix) {
  const installed = path.join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  if (isLinkToThisClone(installed)) {
    fs.unlinkSync(installed);
    fs.mkdirSync(installed);
  }
}

function isLinkToThisClone(file) {
  if (!fs.existsSync(file) || !fs.lstatSync(file).isSymbolicLink()) return false;
  return fs.realpathSync(file) === fs.realpathSync(path.join(import.meta.dirname, ".."));
}
