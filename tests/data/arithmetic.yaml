# Calculi that are in none of the papers.
certcheck-calculus: 1
calculus: arithmetic
about: sums with let, a coin and a loop

constants: [wait]
syntax:
  A, B: [x, n, wait, (plus A B), (either A B), (let x A B)]
  x: [variable]
  n: [numeral]
binders:
  (let x A B): x in B
contexts:
  E: [hole, (plus E A), (plus n E), (let x E A)]
rules:
  plus: {in: E, from: (plus n1 n2), to: (sum n1 n2)}
  let: {in: E, from: (let x n A), to: (subst A x n)}
  left: {in: E, from: (either A B), to: A}
  right: {in: E, from: (either A B), to: B}
  wait: {in: E, from: wait, to: wait}
final: [n]
notation:
  (plus A B): {as: A + B, associates: left}
  (let x A B): let x = A in B
---
certcheck-calculus: 1
calculus: peano

constants: [zero]
syntax:
  N: [zero, (succ N), (add N N)]
rules:
  add.zero: {from: (add zero N), to: N}
  add.succ: {from: (add (succ N1) N2), to: (succ (add N1 N2))}
---
certcheck-calculus: 1
translations:
  unary: {from: arithmetic, to: peano, of: A, is: (unary A)}
  same: {from: arithmetic, to: arithmetic, of: A, is: A}
  leftmost: {from: arithmetic, to: arithmetic, of: A, is: (leftmost A)}
  doubled: {from: arithmetic, to: arithmetic, of: A, is: (either A A)}
functions:
  unary:
    takes: [arithmetic]
    gives: peano
    clauses:
      - (unary 0) = zero
      - (unary 1) = (succ zero)
      - (unary 2) = (succ (succ zero))
      - (unary (plus A B)) = (add (unary A) (unary B))
  leftmost:
    takes: [arithmetic]
    gives: arithmetic
    clauses:
      - (leftmost (either A B)) = (leftmost A)
      - (leftmost A) = A
