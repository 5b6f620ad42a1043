/** Why a process that `spawnSync` ran did not succeed, with all that it printed. */
exports.whyFailed = ({ error, signal, status, stdout, stderr }) => {
  let cause = signal ? `it was ended by ${signal}` : `it exited with ${status}`;
  if (error) cause = error.code === "ETIMEDOUT" ? "it ran out of time" : error.message;
  return `${cause}\n${stdout ?? ""}${stderr ?? ""}`.trim();
};
