// The command for a user whom file permissions bind, even when the tests run as root. It has only begun to run when
// the import returns, and has opened nothing yet.
import "../../dist/cli.cjs";

const NOBODY = 65534;

if (process.geteuid() === 0) {
  process.seteuid(NOBODY);
  // Coverage is written after this, to a folder of root's.
  process.on("exit", () => process.seteuid(0));
}
