certcheck-calculus: 1
calculus: shift-ds
about: shift/reset in direct style (Honda, Yamamoto and Asai 2023, figures 1 and 2)

constants: [S]
syntax:
  M, N, L: [V, P]
  V, W: [x, n, (lam x M), S]
  P, Q: [(app M N), (let x M N), (reset M), (shift c M)]
  x, y, c: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
  (let x M N): x in N
  (shift c M): c in M
contexts:
  J: [hole, (app J M), (app V J), (let x J M)]

rules:
  beta.v: {from: (app (lam x M) V), to: (subst M x V)}
  eta.v: {from: (lam x (app V x)), to: V, where: [x not in V]}
  beta.let: {from: (let x V M), to: (subst M x V)}
  eta.let: {from: (let x M x), to: M}
  assoc: {from: (let y (let x L M) N), to: (let x L (let y M N))}
  let.1: {from: (app P N), to: (let x P (app x N))}
  let.2: {from: (app V P), to: (let y P (app V y))}
  beta.S:
    from: (reset (plug J (app S V)))
    to: (reset (app V (lam y (reset (plug J y)))))
  beta.shift:
    from: (reset (plug J (shift c M)))
    to: (reset (app (lam c M) (lam y (reset (plug J y)))))
  beta.R: {from: (reset V), to: V}
final: [V]

types:
  constants: [int]
  syntax:
    t: [int, (fun t1 t2 t3 t4)]
    T: [(comp t1 t2 t3)]
  variables: t
  notation:
    (fun t1 t2 t3 t4): t1 → t2 @[t3, t4]
    (comp t1 t2 t3): '[t1, t2] t3'
  ascii: {→: '->'}
judgments:
  (term M T): 'M : T'
  (value V t): 'V :ᵥ t'
typing:
  TVar: {if: [(lookup x t)], then: (value x t)}
  TNum: {then: (value n int)}
  TFun:
    if: [(assume x t1 (term M (comp t2 t3 t4)))]
    then: (value (lam x M) (fun t1 t2 t3 t4))
  TShift:
    then: (value S (fun (fun (fun t1 t2 t3 t3) t4 t4 t5) t1 t2 t5))
  TVal:
    if: [(value V t1)]
    then: (term V (comp t1 t2 t2))
  TApp:
    if: [(term M (comp (fun t1 t2 t3 t4) t5 t6)), (term N (comp t1 t4 t5))]
    then: (term (app M N) (comp t2 t3 t6))
  TLet:
    if: [(term M (comp t1 t4 t5)), (assume x t1 (term N (comp t2 t3 t4)))]
    then: (term (let x M N) (comp t2 t3 t5))
  TReset:
    if: [(term M (comp t1 t1 t2))]
    then: (term (reset M) (comp t2 t3 t3))
  TShiftForm:
    if: [(term (app S (lam c M)) T)]
    then: (term (shift c M) T)

notation:
  (lam x M): λx. M
  (app M N): {as: M N, associates: left}
  (let x M N): let x = M in N
  (reset M): ⟨M⟩
  (shift c M): S c. M
ascii: {λ: '\', ⟨: '<', ⟩: '>'}
