import inlineParse from "inline-parse/vite";

export default { plugins: [inlineParse()] };
