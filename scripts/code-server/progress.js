/** Prints the label, a dot for each second that the work takes, and how it ended. Returns the work's result. */
export async function withProgress(label, work) {
  process.stdout.write(`${label} `);
  const ticker = setInterval(() => process.stdout.write("."), 1000);
  try {
    const result = await work();
    console.log(" done");
    return result;
  } catch (error) {
    console.log(" failed");
    throw error;
  } finally {
    clearInterval(ticker);
  }
}
