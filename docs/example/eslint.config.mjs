import tuples from "eslint-plugin-tuples";

export default tuples.setup(import.meta.dirname, "strict", "stylistic");
