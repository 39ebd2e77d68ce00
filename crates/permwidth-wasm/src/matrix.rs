//! The matrices of Theorem 4.2.

use crate::values::Reply;
use permwidth_page::proofs::{Matrix, MatrixFacts, MatrixKind};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A matrix of the kind that a proof wants for its example.
#[wasm_bindgen(js_name = exampleMatrix)]
pub fn example_matrix(kind: Ts<MatrixKind>, seed: u32) -> Reply<Matrix> {
    Ok(kind.to_rust()?.matrix(seed).into_ts()?)
}

/// Runs FindGrid with r = 2, and keeps each round.
#[wasm_bindgen(js_name = findGrid)]
pub fn find_grid(matrix: Ts<Matrix>) -> Reply<MatrixFacts> {
    Ok(matrix.to_rust()?.facts().map_err(|cause| JsError::new(&cause))?.into_ts()?)
}
