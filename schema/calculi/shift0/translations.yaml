# Figure 10.
certcheck-calculus: 1
translations:
  shift0-colon:
    about: the colon translation under K and G (figure 10)
    from: shift0-ds
    to: shift0-cps
    of: M
    with: {K: kvar, G: gvar}
    is: (colon M K G)
  shift0-colon.value:
    about: the colon translation of a value (figure 10)
    from: shift0-ds
    to: shift0-cps
    of: V
    is: (value V)
functions:
  colon:
    takes: [shift0-ds, shift0-cps, shift0-cps]
    gives: shift0-cps
    clauses:
      - (colon V K G) = (ret K (value V) G)
      - (colon (app V W) K G) = (app (value V) (value W) K G)
      - (colon (app V Q) K G) = (colon Q (klam y (app (value V) y K gvar)) G)
      - (colon (app P W) K G) = (colon P (klam x (app x (value W) K gvar)) G)
      - (colon (app P Q) K G) = (colon P (klam x (colon Q (klam y (app x y K gvar)) gvar)) G)
      - (colon (let x M N) K G) = (colon M (klam x (colon N K gvar)) G)
      - (colon (reset M) K G) = (colon M kid (cons K G))
  value:
    takes: [shift0-ds]
    gives: shift0-cps
    clauses:
      - (value x) = x
      - (value n) = n
      - (value true) = true
      - (value false) = false
      - (value (lam x M)) = (lam x (colon M kvar gvar))
      - (value S) = S
      - (value S0) = S0
notation:
  (colon M K G): 'M : K : G'
  (value V): V†
---
# Figure 6. A static continuation λv. λg. M is written (klam v M), and `apply` runs it during the
# translation. So the figure's λa. λg′. k a g′, which makes it dynamic, is that same term.
certcheck-calculus: 1
translations:
  shift0-one-pass:
    about: the one-pass translation ⟦M⟧′ under K and G (figure 6)
    from: shift0-ds
    to: shift0-cps
    of: M
    with: {K: kvar, G: gvar}
    is: (dynamic M K G)
functions:
  static:
    takes: [shift0-ds, shift0-cps, shift0-cps]
    gives: shift0-cps
    clauses:
      - (static V K G) = (apply K (value V) G)
      - >-
        (static (app M1 M2) K G) =
        (static M1 (klam x1 (static M2 (klam x2 (app x1 x2 K gvar)) gvar)) G)
      - (static (let x M N) K G) = (dynamic M (klam x (dynamic N K gvar)) G)
      - (static (reset M) K G) = (dynamic M kid (cons K G))
  dynamic:
    takes: [shift0-ds, shift0-cps, shift0-cps]
    gives: shift0-cps
    clauses:
      - (dynamic V K G) = (ret K (value V) G)
      - >-
        (dynamic (app M1 M2) K G) =
        (static M1 (klam x1 (static M2 (klam x2 (app x1 x2 K gvar)) gvar)) G)
      - (dynamic (let x M N) K G) = (dynamic M (klam x (dynamic N K gvar)) G)
      - (dynamic (reset M) K G) = (dynamic M kid (cons K G))
  value:
    takes: [shift0-ds]
    gives: shift0-cps
    clauses:
      - (value x) = x
      - (value n) = n
      - (value true) = true
      - (value false) = false
      - (value (lam x M)) = (lam x (dynamic M kvar gvar))
      - (value S) = S
      - (value S0) = S0
  apply:
    takes: [shift0-cps, shift0-cps, shift0-cps]
    gives: shift0-cps
    clauses:
      - (apply (klam x M) V G) = (with-g (subst M x V) G)
notation:
  (static M K G): ⟦M⟧ K G
  (dynamic M K G): ⟦M⟧′ K G
  (value V): ⟦V⟧ᵥ
  (apply K V G): K @ V @ G
---
# Figure 5, and what the constants of shift0-cps abbreviate (figures 3 and 6).
certcheck-calculus: 1
translations:
  shift0-naive:
    about: the naive translation, with all its administrative redexes (figure 5)
    from: shift0-ds
    to: lambda-lists
    of: M
    is: (naive M)
  shift0-unfold:
    about: a term M of shift0-cps as the plain λ-term λk. λg. M
    from: shift0-cps
    to: lambda-lists
    of: M
    is: (lam k (lam g (unfold M k g)))
functions:
  naive:
    takes: [shift0-ds]
    gives: lambda-lists
    clauses:
      - (naive V) = (lam k (lam g (app (app k (value V)) g)))
      - >-
        (naive (app M1 M2)) =
        (lam k (lam g (app (app (naive M1) (lam v1 (lam g1
          (app (app (naive M2) (lam v2 (lam g2 (app (app (app v1 v2) k) g2)))) g1)))) g)))
      - >-
        (naive (let x M N)) =
        (lam k (lam g (app (app (naive M) (lam x (lam g' (app (app (naive N) k) g')))) g)))
      - (naive (reset M)) = (lam k (lam g (app (app (naive M) (constant kid)) (cons k g))))
  value:
    takes: [shift0-ds]
    gives: lambda-lists
    clauses:
      - (value x) = x
      - (value n) = n
      - (value true) = true
      - (value false) = false
      - (value (lam x M)) = (lam x (lam k (lam g (app (app (naive M) k) g))))
      - (value S) = (constant S)
      - (value S0) = (constant S0)
  unfold:
    takes: [shift0-cps, lambda-lists, lambda-lists]
    gives: lambda-lists
    clauses:
      - (unfold (ret K V G) k g) = (app (app (unfold K k g) (unfold V k g)) (unfold G k g))
      - >-
        (unfold (app V W K G) k g) =
        (app (app (app (unfold V k g) (unfold W k g)) (unfold K k g)) (unfold G k g))
      - (unfold (lam x M) k0 g0) = (lam x (lam k (lam g (unfold M k g))))
      - (unfold (klam x M) k g0) = (lam x (lam g (unfold M k g)))
      - (unfold (cons K G) k g) = (cons (unfold K k g) (unfold G k g))
      - (unfold kvar k g) = k
      - (unfold gvar k g) = g
      - (unfold x k g) = x
      - (unfold n k g) = n
      - (unfold any k g) = (constant any)
  constant:
    takes: [shift0-cps]
    gives: lambda-lists
    clauses:
      - (constant true) = true
      - (constant false) = false
      - (constant kid) = (lam v (lam g (case g v k g' (app (app k v) g'))))
      - >-
        (constant S) =
        (lam w (lam j (lam g (app (app (app w
          (lam y (lam k (lam g' (app (app j y) (cons k g')))))) (constant kid)) g))))
      - >-
        (constant S0) =
        (lam w (lam j (lam-cons k0 g (app (app (app w
          (lam y (lam k (lam g' (app (app j y) (cons k g')))))) k0) g))))
notation:
  (naive M): ⟦M⟧
  (value V): ⟦V⟧ᵥ
