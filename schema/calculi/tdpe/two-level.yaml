certcheck-calculus: 1
calculus: tdpe-two-level
about: reify and reflect, with let-insertion by state (Tsushima and Asai, figures 1, 3, 4 and 7)
extends: tdpe

# The constructors of tdpe are static. Those that start with d are dynamic, and D is finished code.
# A dynamic variable is a number, as gensym makes it, so a let can leave its variable's scope just
# as in figure 8. A state (run n Z M) has the next number, the wrap-stack and the program.
# Figures 1, 3 and 7 differ only in their arrows, so each has its own: `->`, `by-value` and `fun`.
constants: [base, empty, done, nameless]
syntax:
  state: [(run n Z M)]
  M, N:
    [..., (reify t M), (reflect t M), (gensym x M), (wrap M), (wrapping M), (insert M), (insert-reset M),
     (dlam M N), (dapp M N), (dlet M M M), (dshift M N), (dreset M), (dpair M N), (dfst M), (dsnd M)]
  V, W: [..., D]
  D:
    [n, s, (dvar n), (dlam D D), (dapp D D), (dlet D D D), (dshift D D), (dreset D),
     (dpair D D), (dfst D), (dsnd D)]
  t: [base, (* t t), (-> t t), (by-value t t), (fun t t t t)]
  Z: [empty, (frame B Z)]
  B: [done, (pending D D B), (pending-reset D D B)]
  R: [nameless, (named n x R)]
binders:
  (gensym x M): x in M
  (named n x R): none
contexts:
  J:
    [..., (reify t J), (reflect t J), (wrapping J), (insert J), (insert-reset J), (dlam D J), (dapp D J),
     (dlet D J M), (dlet D D J), (dshift D J), (dreset J), (dpair J M), (dpair D J)]
  E:
    [..., (reify t E), (reflect t E), (wrapping E), (insert E), (insert-reset E), (dlam D E), (dapp D E),
     (dlet D E M), (dlet D D E), (dshift D E), (dreset E), (dpair E M), (dpair D E), (run n Z E)]

functions:
  wrap-gen:
    - (wrap-gen done D) = D
    - (wrap-gen (pending D1 D2 B) D) = (wrap-gen B (dlet D1 D2 D))
    - (wrap-gen (pending-reset D1 D2 B) D) = (wrap-gen B (dreset (dlet D1 D2 D)))

rules:
  # Figure 1.
  reify.base: {in: E, from: (reify base D), to: D}
  reify.arrow:
    in: E
    from: (reify (-> t1 t2) V)
    to: (gensym x (dlam x (reify t2 (app V (reflect t1 x)))))
  reify.product:
    in: E
    from: (reify (* t1 t2) V)
    to: (dpair (reify t1 (fst V)) (reify t2 (snd V)))
  reflect.base: {in: E, from: (reflect base D), to: D}
  reflect.arrow:
    in: E
    from: (reflect (-> t1 t2) D)
    to: (lam v (reflect t2 (dapp D (reify t1 v))))
  reflect.product:
    in: E
    from: (reflect (* t1 t2) D)
    to: (pair (reflect t1 (dfst D)) (reflect t2 (dsnd D)))

  # Figure 3. `wrap` stands for the figure's "init; wrap".
  reify.by-value:
    in: E
    from: (reify (by-value t1 t2) V)
    to: (gensym x (dlam x (wrap (reify t2 (app V (reflect t1 x))))))
  reflect.by-value:
    in: E
    from: (reflect (by-value t1 t2) D)
    to: (lam v (reflect t2 (insert (dapp D (reify t1 v)))))

  # Figure 7. (fun t1 t2 t3 t4) is t1/t3 → t2/t4.
  reify.impure:
    in: E
    from: (reify (fun t1 t2 t3 t4) V)
    to: >-
      (gensym x (gensym k (dlam x (dshift k (wrap (reify t4
        (reset (let v (app V (reflect t1 x)) (reflect t3 (insert-reset (dapp k (reify t2 v))))))))))))
  reflect.impure:
    in: E
    from: (reflect (fun t1 t2 t3 t4) D)
    to: >-
      (lam v (shift k (reflect t4 (insert-reset (gensym x
        (dreset (dlet x (dapp D (reify t1 v)) (wrap (reify t3 (app k (reflect t2 x)))))))))))

  # Figure 4, and figure 8's lets with their resets.
  gensym:
    in: root
    from: (run n Z (plug E (gensym x M)))
    to: (run (sum n 1) Z (plug E (subst M x (dvar n))))
  init:
    in: root
    from: (run n Z (plug E (wrap M)))
    to: (run n (frame done Z) (plug E (wrapping M)))
  wrap:
    in: root
    from: (run n (frame B Z) (plug E (wrapping D)))
    to: (run n Z (plug E (wrap-gen B D)))
  insert:
    in: root
    from: (run n (frame B Z) (plug E (insert D)))
    to: (run (sum n 1) (frame (pending (dvar n) D B) Z) (plug E (dvar n)))
  insert-reset:
    in: root
    from: (run n (frame B Z) (plug E (insert-reset D)))
    to: (run (sum n 1) (frame (pending-reset (dvar n) D B) Z) (plug E (dvar n)))
final: [V, (run n Z D)]

notation:
  (reify t M): ↓[t] M
  (reflect t M): ↑[t] M
  (gensym x M): new x. M
  (wrap M): init; wrap(M)
  (wrapping M): wrap(M)
  (insert M): '[M]'
  (insert-reset M): '[M]ᵣ'
  (dvar n): '#{n}'
  (dlam M N): Λ M. N
  (dapp M N): M @ N
  (dlet L M N): LET L = M IN N
  (dshift M N): SHIFT M. N
  (dreset M): ⟪M⟫
  (-> t1 t2): t1 → t2
  (by-value t1 t2): t1 ⇒ t2
  (* t1 t2): t1 × t2
  (fun t1 t2 t3 t4): t1/t3 → t2/t4
