extends: O0
plugins: [../src/call-graph.ts]
backend: call-graph
