// The command as it runs when standard output is a terminal.
process.stdout.isTTY = true;
await import("../../dist/cli.cjs");
