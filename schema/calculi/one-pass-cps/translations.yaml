# Figure 6. A static continuation is written (lam v M), and `apply` runs it during the translation.
# Written so, it cannot inspect its argument: it is schematic.
certcheck-calculus: 1
translations:
  one-pass-cps:
    about: ⟦M⟧ with the static continuation K (figure 6)
    from: stlc
    to: stlc
    of: M
    with: {K: (lam v v)}
    is: (static M K)
  one-pass-cps.tail:
    about: ⟦M⟧′ with the dynamic continuation K (figure 6)
    from: stlc
    to: stlc
    of: M
    with: {K: k}
    is: (dynamic M K)
  one-pass-cps.value:
    about: the translation of a value (figure 6)
    from: stlc
    to: stlc
    of: V
    is: (value V)
functions:
  value:
    takes: [stlc]
    gives: stlc
    clauses:
      - (value n) = n
      - (value x) = x
      - (value (lam x M)) = (lam x (lam k (dynamic M k)))
  static:
    takes: [stlc, stlc]
    gives: stlc
    clauses:
      - (static V K) = (apply K (value V))
      - >-
        (static (app M N) K) =
        (static M (lam m1 (static N (lam m2 (app (app m1 m2) (lam a (apply K a)))))))
  dynamic:
    takes: [stlc, stlc]
    gives: stlc
    clauses:
      - (dynamic V K) = (app K (value V))
      - (dynamic (app M N) K) = (static M (lam m1 (static N (lam m2 (app (app m1 m2) K)))))
  apply:
    takes: [stlc, stlc]
    gives: stlc
    clauses:
      - (apply (lam x M) V) = (subst M x V)
notation:
  (value V): ⟦V⟧ᵥ
  (static M K): ⟦M⟧ K
  (dynamic M K): ⟦M⟧′ K
  (apply K V): K @ V
