/**
 * The SHA-256 of each prebuilt tool's archive. An archive that is not listed is used unchecked,
 * with a warning. So after a change of version, download the new ones and list them here.
 * Each sum here is the one that two or more other public projects record for that archive.
 * @type {Record<string, string>}
 */
export const checksums = {
  "wasm-bindgen-0.2.130-aarch64-apple-darwin.tar.gz":
    "b90ddb9357f584b1af897d58ad77e4cce2b48fc17e2a967bc249a87f72809444",
  "wasm-bindgen-0.2.130-x86_64-apple-darwin.tar.gz":
    "eb209c115b7cb95832423c1aa3f4d06d6c53f63ef74fc4b6fb79ef0b2eea5f10",
  "wasm-bindgen-0.2.130-aarch64-unknown-linux-musl.tar.gz":
    "99ffc93ce80081b91632e2b539b782821a8f3439ab0fddc645287462b2f55d3d",
  "wasm-bindgen-0.2.130-x86_64-unknown-linux-musl.tar.gz":
    "9687f3bb551b9f66f37ed32a40d7913a00f7962db653054e56857bc306c3227f",
  "wasm-bindgen-0.2.130-x86_64-pc-windows-msvc.tar.gz":
    "844d23f1b56097549b936dd2e0d561fadebc1e8c9e985d5068b6b919654104ad",
  "wasm-pack-v0.15.1-aarch64-unknown-linux-musl.tar.gz":
    "7004853c7925ae1984033b5f25866ec604bbc921ef956d5e6c5595bc5af6d30c",
  "wasm-pack-v0.15.1-x86_64-unknown-linux-musl.tar.gz":
    "410101009739b9d01c7d5affaaad6e9c9a24b4cba6791a4805db8e89b9bf7af2",
};
