//! Grids: the obstruction to small width (Sections 3.3 and 4, and the appendix).

mod certificate;
mod cuts;
mod marcus_tardos;
mod search;

pub use certificate::{Grid, GridError};
pub use marcus_tardos::{Blocks, Observer, find_grid, paper_d};
pub use search::{GridBounds, largest, search};
