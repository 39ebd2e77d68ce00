//! Grids: the obstruction to small width (Sections 3.3 and 4, and the appendix).

mod certificate;
mod cuts;
pub(crate) mod marcus_tardos;
mod search;

pub use certificate::{Grid, GridError};
pub(crate) use marcus_tardos::find_grid;
pub use marcus_tardos::paper_d;
pub use search::{GridBounds, largest, search};
