// Makes this process's clocks count its processor time. Both solvers read them, for timings and time limits alike.
// On a busy machine the wall clock flatters the faster solver, whose short runs are rarely interrupted.
const wall = performance.now.bind(performance);

function spent() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const origin = wall() - spent();
let [asked, lost, last] = [0, 0, 0];

performance.now = () => {
  const now = wall();
  // HiGHS reads the clock so often that asking the system each time would slow it down.
  if (now - asked > 0.5) [asked, lost] = [now, now - origin - spent()];
  return (last = Math.max(last, now - lost));
};
Date.now = () => Math.floor(performance.timeOrigin + performance.now());
