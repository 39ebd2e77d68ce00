//! Budgets measured in seconds, which tell the page what is being done.

use js_sys::{Date, Object, Reflect};
use permwidth::Budget;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::DedicatedWorkerGlobalScope;

/// The page is told of a new stage no more often than this, since no one could read it.
const REPORT_INTERVAL_MS: f64 = 100.0;

/// A budget that lasts so many seconds, which may be infinite.
pub fn budget(seconds: f64) -> Budget<'static> {
    let start = Date::now();
    let mut reported = "";
    let mut reported_at = start;
    Budget::watched(move |progress| {
        let now = Date::now();
        if progress.stage != reported && now - reported_at >= REPORT_INTERVAL_MS {
            reported = progress.stage;
            reported_at = now;
            post("progress", "stage", &progress.stage.into());
        }
        now - start < seconds * 1000.0
    })
}

/// The time, from any start.
pub fn seconds() -> f64 {
    Date::now() / 1000.0
}

/// Hands the page a part of a result that is still being worked on.
pub fn post_interim(value: &JsValue) {
    post("interim", "value", value);
}

/// Posts one of the page's replies, if this is a worker. Losing one does no harm.
fn post(kind: &str, key: &str, value: &JsValue) {
    let Ok(worker) = js_sys::global().dyn_into::<DedicatedWorkerGlobalScope>() else { return };
    let message = Object::new();
    let _ = Reflect::set(&message, &"kind".into(), &kind.into());
    let _ = Reflect::set(&message, &key.into(), value);
    let _ = worker.post_message(&message);
}
