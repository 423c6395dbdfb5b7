certcheck-calculus: 1
calculus: tdpe
about: the programs that are partially evaluated, run by value (Tsushima and Asai, figure 6)

syntax:
  M, N: [V, x, (app M N), (let x M N), (shift k M), (reset M), (pair M N), (fst M), (snd M), (add M N)]
  V, W: [n, s, (lam x M), (pair V W)]
  x, y, k, v: [variable]
  n: [numeral]
  s: [string]
binders:
  (lam x M): x in M
  (let x M N): x in N
  (shift k M): k in M
contexts:
  J: [hole, (app J M), (app V J), (let x J M), (pair J M), (pair V J), (fst J), (snd J), (add J M), (add V J)]
  E: [hole, (app E M), (app V E), (let x E M), (pair E M), (pair V E), (fst E), (snd E), (add E M), (add V E), (reset E)]

rules:
  beta.v: {in: E, from: (app (lam x M) V), to: (subst M x V)}
  beta.let: {in: E, from: (let x V M), to: (subst M x V)}
  beta.shift:
    in: E
    from: (reset (plug J (shift k M)))
    to: (reset (subst M k (lam y (reset (plug J y)))))
  beta.R: {in: E, from: (reset V), to: V}
  beta.fst: {in: E, from: (fst (pair V W)), to: V}
  beta.snd: {in: E, from: (snd (pair V W)), to: W}
  add: {in: E, from: (add n1 n2), to: (sum n1 n2)}
final: [V]

notation:
  (lam x M): λx. M
  (app M N): {as: M N, associates: left}
  (let x M N): let x = M in N
  (shift k M): S k. M
  (reset M): ⟨M⟩
  (pair M N): (M, N)
  (fst M): fst(M)
  (snd M): snd(M)
  (add M N): M + N
ascii: {λ: '\', ⟨: '<', ⟩: '>'}
---
certcheck-calculus: 1
calculus: tdpe-types
about: the types that direct partial evaluation (Tsushima and Asai, figure 6)

syntax:
  T: [b, (-> T1 T2), (* T1 T2), (fun T1 T2 T3 T4)]
  b: [variable]
notation:
  (-> T1 T2): {as: T1 → T2, associates: right}
  (* T1 T2): T1 × T2
  (fun T1 T2 A B): T1/A → T2/B
ascii: {→: '->', ×: '*'}
