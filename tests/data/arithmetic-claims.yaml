certcheck: 1
claims:
  - name: a sum
    kind: trace
    calculus: arithmetic
    from: let x = 1 + 2 in x + x
    steps: [{rule: plus, at: [0]}, {rule: let, to: 3 + 3}, {rule: plus}]
    to: 6
    normal: true
  - name: decimal
    kind: graph
    calculus: arithmetic
    complete: true
    nodes: {before: 1 + 1, after: 2}
    edges: [{from: before, to: after}]
  - name: unary
    kind: graph
    calculus: peano
    complete: true
    nodes:
      a: (add (succ zero) (succ zero))
      b: (succ (add zero (succ zero)))
      c: (succ (succ zero))
    edges: [{from: a, to: b}, {from: b, to: c}]
  - {name: one step is two, kind: simulation, source: decimal, target: unary, translation: unary, strength: strict}
