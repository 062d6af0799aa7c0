export default { mode: "production", entry: "./main.js", performance: false, stats: "errors-warnings" };
