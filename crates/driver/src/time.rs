//! Measuring processor time, and saying a time in words.

use std::time::Duration;

/// The processor time of this thread, which leaves out the time that a job spends suspended or waiting.
#[cfg(unix)]
pub(crate) fn thread_time() -> Duration {
    let time = rustix::time::clock_gettime(rustix::time::ClockId::ThreadCPUTime);
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

/// Wall time stands in for the processor time of this thread.
#[cfg(not(unix))]
pub(crate) fn thread_time() -> Duration {
    static START: std::sync::LazyLock<std::time::Instant> = std::sync::LazyLock::new(std::time::Instant::now);
    START.elapsed()
}

/// A time of any size, in the unit that suits it.
///
/// ```
/// assert_eq!(zcp_driver::spoken_duration(259_200.0), "3.0 days");
/// ```
pub fn spoken_duration(seconds: f64) -> String {
    const DAY: f64 = 86_400.0;
    const YEAR: f64 = 365.25 * DAY;
    match seconds {
        ..0.001 => format!("{:.0} µs", seconds * 1e6),
        ..1.0 => format!("{:.0} ms", seconds * 1e3),
        ..120.0 => format!("{seconds:.1} s"),
        ..7200.0 => format!("{:.1} minutes", seconds / 60.0),
        _ if seconds < 2.0 * DAY => format!("{:.1} hours", seconds / 3600.0),
        _ if seconds < 2.0 * YEAR => format!("{:.1} days", seconds / DAY),
        _ if seconds < 1e5 * YEAR => format!("{:.0} years", seconds / YEAR),
        _ => format!("{:.1e} years", seconds / YEAR),
    }
}
