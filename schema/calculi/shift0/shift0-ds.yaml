certcheck-calculus: 1
calculus: shift0-ds
about: shift0/reset0 and shift in direct style (the shift0 paper, figures 1 and 2)
extends: shift-ds
without: [beta.shift]

constants: [S0, 'true', 'false']
syntax:
  V, W: [..., b, S0]
  P, Q: [(app M N), (let x M N), (reset M)]
  b: ['true', 'false']

rules:
  beta.S0:
    from: (reset (plug J (app S0 V)))
    to: (app V (lam y (reset (plug J y))))

# The paper's σ is s, and its α, β, γ and δ are t_a, t_b, t_g and t_d.
types:
  constants: [int, bool, nil]
  syntax:
    t: [int, bool, (fun t1 t2 s1 t3 s2 t4)]
    s: [nil, (cons t1 s1 t2 s2)]
    T: [(comp t s1 t1 s2 t2)]
  variables: t
  notation:
    (fun t1 t2 sa ta sb tb): t1 → t2 ⟨sa⟩ ta ⟨sb⟩ tb
    (cons t1 s1 t2 s2): '(t1 ▷ ⟨s1⟩ t2) :: s2'
    (comp t sa ta sb tb): t ⟨sa⟩ ta ⟨sb⟩ tb
    nil: •
  ascii: {→: '->', ▷: '|>', ⟨: '<', ⟩: '>'}
judgments:
  (term M T): 'M : T'
  (id-cont-type t1 s t2): id-cont-type(t1, s, t2)
typing:
  TNum: {then: (term n (comp int s t s t))}
  TBol: {then: (term b (comp bool s t s t))}
  TVar: {if: [(lookup x t1)], then: (term x (comp t1 s t s t))}
  TFun:
    if: [(assume x t1 (term M (comp t2 s_a t_a s_b t_b)))]
    then: (term (lam x M) (comp (fun t1 t2 s_a t_a s_b t_b) s t s t))
  TShift:
    if: [(id-cont-type t_g s_id t_g')]
    then: >-
      (term S (comp (fun (fun (fun t0 t1 s1 t2 s2 t_a) t_g s_id t_g' s_b t_b)
                         t0 (cons t1 s1 t2 s2) t_a s_b t_b)
                    s t s t))
  TShift0:
    then: >-
      (term S0 (comp (fun (fun (fun t3 t1 s1 t2 s2 t_a) t0 s0 t0' s0' t_b)
                          t3 (cons t1 s1 t2 s2) t_a (cons t0 s0 t0' s0') t_b)
                     s t s t))
  TApp:
    if:
      - (term M (comp (fun t1 t2 s_a t_a s_b t_b) s_g t_g s_d t_d))
      - (term N (comp t1 s_b t_b s_g t_g))
    then: (term (app M N) (comp t2 s_a t_a s_d t_d))
  TLet:
    if:
      - (term M (comp t1 s_b t_b s_g t_g))
      - (assume x t1 (term N (comp t2 s_a t_a s_b t_b)))
    then: (term (let x M N) (comp t2 s_a t_a s_g t_g))
  TReset:
    if:
      - (id-cont-type t_g s_id t_g')
      - (term M (comp t_g s_id t_g' (cons t s_a t_a s_b) t_b))
    then: (term (reset M) (comp t s_a t_a s_b t_b))
  IdEmpty: {then: (id-cont-type t nil t)}
  IdCons: {then: (id-cont-type t (cons t s t' s) t')}

notation:
  S0: S₀
ascii: {S₀: S0}
