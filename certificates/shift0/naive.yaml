# The naive image of (lam x x) reduces to its unfolded colon image.
certcheck: 1
claims:
  - name: run
    kind: trace
    calculus: lambda-lists
    from: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app k x) g))) k) g))))) g)))
    steps:
      - {rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app k x) g)) g))))) g)))}
      - {rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app k x) g))))) g)))}
    to: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app k x) g))))) g)))
  - name: naive image
    kind: translation
    translation: shift0-naive
    rows:
      - from: (lam x x)
        to: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app k x) g))) k) g))))) g)))
  - name: unfolded colon image
    kind: translation
    translation: [shift0-colon, shift0-unfold]
    rows:
      - from: (lam x x)
        to: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app k x) g))))) g)))
---
# The naive image of (reset 1) reduces to its unfolded colon image.
certcheck: 1
claims:
  - name: run
    kind: trace
    calculus: lambda-lists
    from: (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v (lam g (case g v k g' (app (app k v) g'))))) (cons k g))))
    steps:
      - {rule: beta, at: [0, 0, 0], to: (lam k (lam g (app (lam g (app (app (lam v (lam g (case g v k g' (app (app k v) g')))) 1) g)) (cons k g))))}
      - {rule: beta, at: [0, 0], to: (lam k (lam g (app (app (lam v (lam g (case g v k g' (app (app k v) g')))) 1) (cons k g))))}
    to: (lam k (lam g (app (app (lam v (lam g (case g v k g' (app (app k v) g')))) 1) (cons k g))))
  - name: naive image
    kind: translation
    translation: shift0-naive
    rows:
      - from: (reset 1)
        to: (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v (lam g (case g v k g' (app (app k v) g'))))) (cons k g))))
  - name: unfolded colon image
    kind: translation
    translation: [shift0-colon, shift0-unfold]
    rows:
      - from: (reset 1)
        to: (lam k (lam g (app (app (lam v (lam g (case g v k g' (app (app k v) g')))) 1) (cons k g))))
---
# The naive image of (reset (let x 2 x)) reduces to its unfolded colon image.
certcheck: 1
claims:
  - name: run
    kind: trace
    calculus: lambda-lists
    from: (lam k (lam g (app (app (lam k (lam g (app (app (lam k (lam g (app (app k 2) g))) (lam x (lam g' (app (app (lam k (lam g (app (app k x) g))) k) g')))) g))) (lam v (lam g (case g v k g' (app (app k v) g'))))) (cons k g))))
    steps:
      - {rule: beta, at: [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0], to: (lam k (lam g (app (app (lam k (lam g (app (app (lam k (lam g (app (app k 2) g))) (lam x (lam g' (app (lam g (app (app k x) g)) g')))) g))) (lam v (lam g (case g v k g' (app (app k v) g'))))) (cons k g))))}
      - {rule: beta, at: [0, 0, 0, 0, 0, 0, 0, 1, 0, 0], to: (lam k (lam g (app (app (lam k (lam g (app (app (lam k (lam g (app (app k 2) g))) (lam x (lam g' (app (app k x) g')))) g))) (lam v (lam g (case g v k g' (app (app k v) g'))))) (cons k g))))}
      - {rule: beta, at: [0, 0, 0, 0, 0, 0, 0], to: (lam k (lam g (app (app (lam k (lam g (app (lam g (app (app (lam x (lam g' (app (app k x) g'))) 2) g)) g))) (lam v (lam g (case g v k g' (app (app k v) g'))))) (cons k g))))}
      - {rule: beta, at: [0, 0, 0, 0, 0, 0], to: (lam k (lam g (app (app (lam k (lam g (app (app (lam x (lam g' (app (app k x) g'))) 2) g))) (lam v (lam g (case g v k g' (app (app k v) g'))))) (cons k g))))}
      - {rule: beta, at: [0, 0, 0], to: (lam k (lam g (app (lam g (app (app (lam x (lam g' (app (app (lam v (lam g (case g v k g' (app (app k v) g')))) x) g'))) 2) g)) (cons k g))))}
      - {rule: beta, at: [0, 0], to: (lam k (lam g (app (app (lam x (lam g' (app (app (lam v (lam g (case g v k g' (app (app k v) g')))) x) g'))) 2) (cons k g))))}
    to: (lam k (lam g (app (app (lam x (lam g' (app (app (lam v (lam g (case g v k g' (app (app k v) g')))) x) g'))) 2) (cons k g))))
  - name: naive image
    kind: translation
    translation: shift0-naive
    rows:
      - from: (reset (let x 2 x))
        to: (lam k (lam g (app (app (lam k (lam g (app (app (lam k (lam g (app (app k 2) g))) (lam x (lam g' (app (app (lam k (lam g (app (app k x) g))) k) g')))) g))) (lam v (lam g (case g v k g' (app (app k v) g'))))) (cons k g))))
  - name: unfolded colon image
    kind: translation
    translation: [shift0-colon, shift0-unfold]
    rows:
      - from: (reset (let x 2 x))
        to: (lam k (lam g (app (app (lam x (lam g (app (app (lam v (lam g (case g v k g' (app (app k v) g')))) x) g))) 2) (cons k g))))
---
# The naive image of (app f a) reduces to its unfolded colon image.
certcheck: 1
claims:
  - name: run
    kind: trace
    calculus: lambda-lists
    from: (lam k (lam g (app (app (lam k (lam g (app (app k f) g))) (lam v1 (lam g1 (app (app (lam k (lam g (app (app k a) g))) (lam v2 (lam g2 (app (app (app v1 v2) k) g2)))) g1)))) g)))
    steps:
      - {rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: (lam k (lam g (app (app (lam k (lam g (app (app k f) g))) (lam v1 (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) a) g)) g1)))) g)))}
      - {rule: beta, at: [0, 0, 0, 1, 0, 0], to: (lam k (lam g (app (app (lam k (lam g (app (app k f) g))) (lam v1 (lam g1 (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) a) g1)))) g)))}
      - {rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: (lam k (lam g (app (app (lam k (lam g (app (app k f) g))) (lam v1 (lam g1 (app (lam g2 (app (app (app v1 a) k) g2)) g1)))) g)))}
      - {rule: beta, at: [0, 0, 0, 1, 0, 0], to: (lam k (lam g (app (app (lam k (lam g (app (app k f) g))) (lam v1 (lam g1 (app (app (app v1 a) k) g1)))) g)))}
      - {rule: beta, at: [0, 0, 0], to: (lam k (lam g (app (lam g (app (app (lam v1 (lam g1 (app (app (app v1 a) k) g1))) f) g)) g)))}
      - {rule: beta, at: [0, 0], to: (lam k (lam g (app (app (lam v1 (lam g1 (app (app (app v1 a) k) g1))) f) g)))}
      - {rule: beta, at: [0, 0, 0], to: (lam k (lam g (app (lam g1 (app (app (app f a) k) g1)) g)))}
      - {rule: beta, at: [0, 0], to: (lam k (lam g (app (app (app f a) k) g)))}
    to: (lam k (lam g (app (app (app f a) k) g)))
  - name: naive image
    kind: translation
    translation: shift0-naive
    rows:
      - from: (app f a)
        to: (lam k (lam g (app (app (lam k (lam g (app (app k f) g))) (lam v1 (lam g1 (app (app (lam k (lam g (app (app k a) g))) (lam v2 (lam g2 (app (app (app v1 v2) k) g2)))) g1)))) g)))
  - name: unfolded colon image
    kind: translation
    translation: [shift0-colon, shift0-unfold]
    rows:
      - from: (app f a)
        to: (lam k (lam g (app (app (app f a) k) g)))
---
# The naive translation does not preserve reduction: both graphs are complete, and there is no path.
certcheck: 1
claims:
  - name: "simulation, source"
    kind: graph
    calculus: shift0-ds
    nodes:
      m0: (lam x (app 1 x))
      m1: "1"
    edges:
      - {from: m0, rule: eta.v, at: [], to: m1}
  - name: "simulation, target"
    kind: graph
    calculus: lambda-lists
    complete: true
    nodes:
      n0: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app v1 v2) k) g2)))) g1)))) g))) k) g))))) g)))
      n1: (lam k (lam g (app (app k 1) g)))
      n2: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app v1 v2) k) g2)))) g1)))) g)) g))))) g)))
      n3: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g (app (app (lam v1 (lam g1 (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app v1 v2) k) g2)))) g1))) 1) g)) g))) k) g))))) g)))
      n4: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g)) g1)))) g))) k) g))))) g)))
      n5: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app v1 v2) k) g2)))) g1)))) g))))) g)))
      n6: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (lam g (app (app (lam v1 (lam g1 (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app v1 v2) k) g2)))) g1))) 1) g)) g)) g))))) g)))
      n7: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g)) g1)))) g)) g))))) g)))
      n8: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam v1 (lam g1 (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app v1 v2) k) g2)))) g1))) 1) g))) k) g))))) g)))
      n9: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g (app (lam g1 (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app 1 v2) k) g2)))) g1)) g)) g))) k) g))))) g)))
      n10: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g (app (app (lam v1 (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g)) g1))) 1) g)) g))) k) g))))) g)))
      n11: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g1)))) g))) k) g))))) g)))
      n12: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (lam g (app (lam g2 (app (app (app v1 x) k) g2)) g)) g1)))) g))) k) g))))) g)))
      n13: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app (lam v1 (lam g1 (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app v1 v2) k) g2)))) g1))) 1) g)) g))))) g)))
      n14: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g)) g1)))) g))))) g)))
      n15: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (lam g (app (lam g1 (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app 1 v2) k) g2)))) g1)) g)) g)) g))))) g)))
      n16: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (lam g (app (app (lam v1 (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g)) g1))) 1) g)) g)) g))))) g)))
      n17: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g1)))) g)) g))))) g)))
      n18: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (lam g (app (lam g2 (app (app (app v1 x) k) g2)) g)) g1)))) g)) g))))) g)))
      n19: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g1 (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app 1 v2) k) g2)))) g1)) g))) k) g))))) g)))
      n20: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam v1 (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g)) g1))) 1) g))) k) g))))) g)))
      n21: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g (app (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app 1 v2) k) g2))) x) g)) g1)) g)) g))) k) g))))) g)))
      n22: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g (app (app (lam v1 (lam g1 (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g1))) 1) g)) g))) k) g))))) g)))
      n23: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g (app (app (lam v1 (lam g1 (app (lam g (app (lam g2 (app (app (app v1 x) k) g2)) g)) g1))) 1) g)) g))) k) g))))) g)))
      n24: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (lam g2 (app (app (app v1 x) k) g2)) g1)))) g))) k) g))))) g)))
      n25: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam v1 (lam g1 (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app v1 v2) k) g2)))) g1))) 1) g))))) g)))
      n26: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (lam g1 (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app 1 v2) k) g2)))) g1)) g)) g))))) g)))
      n27: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app (lam v1 (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g)) g1))) 1) g)) g))))) g)))
      n28: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g1)))) g))))) g)))
      n29: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (lam g (app (lam g2 (app (app (app v1 x) k) g2)) g)) g1)))) g))))) g)))
      n30: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (lam g (app (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app 1 v2) k) g2))) x) g)) g1)) g)) g)) g))))) g)))
      n31: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (lam g (app (app (lam v1 (lam g1 (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g1))) 1) g)) g)) g))))) g)))
      n32: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (lam g (app (app (lam v1 (lam g1 (app (lam g (app (lam g2 (app (app (app v1 x) k) g2)) g)) g1))) 1) g)) g)) g))))) g)))
      n33: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (lam g2 (app (app (app v1 x) k) g2)) g1)))) g)) g))))) g)))
      n34: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app 1 v2) k) g2)))) g))) k) g))))) g)))
      n35: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app 1 v2) k) g2))) x) g)) g1)) g))) k) g))))) g)))
      n36: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam v1 (lam g1 (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g1))) 1) g))) k) g))))) g)))
      n37: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam v1 (lam g1 (app (lam g (app (lam g2 (app (app (app v1 x) k) g2)) g)) g1))) 1) g))) k) g))))) g)))
      n38: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g (app (lam g1 (app (lam g (app (lam g2 (app (app (app 1 x) k) g2)) g)) g1)) g)) g))) k) g))))) g)))
      n39: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g (app (app (lam v1 (lam g1 (app (lam g2 (app (app (app v1 x) k) g2)) g1))) 1) g)) g))) k) g))))) g)))
      n40: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (app (app v1 x) k) g1)))) g))) k) g))))) g)))
      n41: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g1 (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app 1 v2) k) g2)))) g1)) g))))) g)))
      n42: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam v1 (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g)) g1))) 1) g))))) g)))
      n43: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app 1 v2) k) g2))) x) g)) g1)) g)) g))))) g)))
      n44: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app (lam v1 (lam g1 (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g1))) 1) g)) g))))) g)))
      n45: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app (lam v1 (lam g1 (app (lam g (app (lam g2 (app (app (app v1 x) k) g2)) g)) g1))) 1) g)) g))))) g)))
      n46: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (lam g2 (app (app (app v1 x) k) g2)) g1)))) g))))) g)))
      n47: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (lam g (app (lam g1 (app (lam g (app (lam g2 (app (app (app 1 x) k) g2)) g)) g1)) g)) g)) g))))) g)))
      n48: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (lam g (app (app (lam v1 (lam g1 (app (lam g2 (app (app (app v1 x) k) g2)) g1))) 1) g)) g)) g))))) g)))
      n49: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (app (app v1 x) k) g1)))) g)) g))))) g)))
      n50: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g (app (app (lam v2 (lam g2 (app (app (app 1 v2) k) g2))) x) g)) g))) k) g))))) g)))
      n51: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g1 (app (lam g (app (lam g2 (app (app (app 1 x) k) g2)) g)) g1)) g))) k) g))))) g)))
      n52: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam v1 (lam g1 (app (lam g2 (app (app (app v1 x) k) g2)) g1))) 1) g))) k) g))))) g)))
      n53: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g (app (app (lam v1 (lam g1 (app (app (app v1 x) k) g1))) 1) g)) g))) k) g))))) g)))
      n54: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app k x) g))) (lam v2 (lam g2 (app (app (app 1 v2) k) g2)))) g))))) g)))
      n55: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g1 (app (lam g (app (app (lam v2 (lam g2 (app (app (app 1 v2) k) g2))) x) g)) g1)) g))))) g)))
      n56: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam v1 (lam g1 (app (app (lam v2 (lam g2 (app (app (app v1 v2) k) g2))) x) g1))) 1) g))))) g)))
      n57: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam v1 (lam g1 (app (lam g (app (lam g2 (app (app (app v1 x) k) g2)) g)) g1))) 1) g))))) g)))
      n58: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (lam g1 (app (lam g (app (lam g2 (app (app (app 1 x) k) g2)) g)) g1)) g)) g))))) g)))
      n59: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app (lam v1 (lam g1 (app (lam g2 (app (app (app v1 x) k) g2)) g1))) 1) g)) g))))) g)))
      n60: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app k 1) g))) (lam v1 (lam g1 (app (app (app v1 x) k) g1)))) g))))) g)))
      n61: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (lam g (app (app (lam v1 (lam g1 (app (app (app v1 x) k) g1))) 1) g)) g)) g))))) g)))
      n62: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam v2 (lam g2 (app (app (app 1 v2) k) g2))) x) g))) k) g))))) g)))
      n63: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g (app (lam g2 (app (app (app 1 x) k) g2)) g)) g))) k) g))))) g)))
      n64: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (lam v1 (lam g1 (app (app (app v1 x) k) g1))) 1) g))) k) g))))) g)))
      n65: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app (lam v2 (lam g2 (app (app (app 1 v2) k) g2))) x) g)) g))))) g)))
      n66: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g1 (app (lam g (app (lam g2 (app (app (app 1 x) k) g2)) g)) g1)) g))))) g)))
      n67: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam v1 (lam g1 (app (lam g2 (app (app (app v1 x) k) g2)) g1))) 1) g))))) g)))
      n68: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (app (lam v1 (lam g1 (app (app (app v1 x) k) g1))) 1) g)) g))))) g)))
      n69: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (lam g2 (app (app (app 1 x) k) g2)) g))) k) g))))) g)))
      n70: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam v2 (lam g2 (app (app (app 1 v2) k) g2))) x) g))))) g)))
      n71: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g (app (lam g2 (app (app (app 1 x) k) g2)) g)) g))))) g)))
      n72: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam v1 (lam g1 (app (app (app v1 x) k) g1))) 1) g))))) g)))
      n73: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (lam k (lam g (app (app (app 1 x) k) g))) k) g))))) g)))
      n74: (lam k (lam g (app (app k (lam x (lam k (lam g (app (lam g2 (app (app (app 1 x) k) g2)) g))))) g)))
      n75: (lam k (lam g (app (app k (lam x (lam k (lam g (app (app (app 1 x) k) g))))) g)))
    edges:
      - {from: n0, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n2}
      - {from: n0, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n3}
      - {from: n0, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0], to: n4}
      - {from: n2, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n5}
      - {from: n2, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n6}
      - {from: n2, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0], to: n7}
      - {from: n3, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n6}
      - {from: n3, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n8}
      - {from: n3, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n9}
      - {from: n3, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n10}
      - {from: n4, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n7}
      - {from: n4, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n10}
      - {from: n4, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0], to: n11}
      - {from: n4, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0], to: n12}
      - {from: n5, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n13}
      - {from: n5, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0], to: n14}
      - {from: n6, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n13}
      - {from: n6, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n13}
      - {from: n6, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n15}
      - {from: n6, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n16}
      - {from: n7, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n14}
      - {from: n7, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n16}
      - {from: n7, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0], to: n17}
      - {from: n7, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0], to: n18}
      - {from: n8, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n13}
      - {from: n8, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n19}
      - {from: n8, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n20}
      - {from: n9, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n15}
      - {from: n9, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n19}
      - {from: n9, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n19}
      - {from: n9, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n21}
      - {from: n10, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n16}
      - {from: n10, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n20}
      - {from: n10, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n21}
      - {from: n10, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n22}
      - {from: n10, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n23}
      - {from: n11, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n17}
      - {from: n11, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n22}
      - {from: n11, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0], to: n24}
      - {from: n12, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n18}
      - {from: n12, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n23}
      - {from: n12, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0], to: n24}
      - {from: n12, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0], to: n24}
      - {from: n13, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n25}
      - {from: n13, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n26}
      - {from: n13, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n27}
      - {from: n14, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n27}
      - {from: n14, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0], to: n28}
      - {from: n14, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0], to: n29}
      - {from: n15, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n26}
      - {from: n15, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n26}
      - {from: n15, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n26}
      - {from: n15, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n30}
      - {from: n16, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n27}
      - {from: n16, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n27}
      - {from: n16, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n30}
      - {from: n16, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n31}
      - {from: n16, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n32}
      - {from: n17, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n28}
      - {from: n17, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n31}
      - {from: n17, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0], to: n33}
      - {from: n18, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n29}
      - {from: n18, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n32}
      - {from: n18, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0], to: n33}
      - {from: n18, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0], to: n33}
      - {from: n19, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n26}
      - {from: n19, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n34}
      - {from: n19, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n35}
      - {from: n20, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n27}
      - {from: n20, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n35}
      - {from: n20, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n36}
      - {from: n20, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n37}
      - {from: n21, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n30}
      - {from: n21, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n35}
      - {from: n21, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n35}
      - {from: n21, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n35}
      - {from: n21, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n38}
      - {from: n22, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n31}
      - {from: n22, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n36}
      - {from: n22, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n35}
      - {from: n22, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n39}
      - {from: n23, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n32}
      - {from: n23, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n37}
      - {from: n23, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n38}
      - {from: n23, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n39}
      - {from: n23, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n39}
      - {from: n24, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n33}
      - {from: n24, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n39}
      - {from: n24, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0], to: n40}
      - {from: n25, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n41}
      - {from: n25, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n42}
      - {from: n26, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n41}
      - {from: n26, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n41}
      - {from: n26, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n43}
      - {from: n27, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n42}
      - {from: n27, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n43}
      - {from: n27, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n44}
      - {from: n27, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n45}
      - {from: n28, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n44}
      - {from: n28, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0], to: n46}
      - {from: n29, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n45}
      - {from: n29, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0], to: n46}
      - {from: n29, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0], to: n46}
      - {from: n30, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n43}
      - {from: n30, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n43}
      - {from: n30, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n43}
      - {from: n30, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n43}
      - {from: n30, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n47}
      - {from: n31, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n44}
      - {from: n31, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n44}
      - {from: n31, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n43}
      - {from: n31, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n48}
      - {from: n32, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n45}
      - {from: n32, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n45}
      - {from: n32, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n47}
      - {from: n32, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n48}
      - {from: n32, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n48}
      - {from: n33, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n46}
      - {from: n33, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n48}
      - {from: n33, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0], to: n49}
      - {from: n34, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n41}
      - {from: n34, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n50}
      - {from: n35, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n43}
      - {from: n35, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n50}
      - {from: n35, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n50}
      - {from: n35, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n51}
      - {from: n36, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n44}
      - {from: n36, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n50}
      - {from: n36, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n52}
      - {from: n37, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n45}
      - {from: n37, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n51}
      - {from: n37, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n52}
      - {from: n37, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n52}
      - {from: n38, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n47}
      - {from: n38, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n51}
      - {from: n38, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n51}
      - {from: n38, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n51}
      - {from: n38, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n51}
      - {from: n39, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n48}
      - {from: n39, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n52}
      - {from: n39, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n51}
      - {from: n39, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n53}
      - {from: n40, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n49}
      - {from: n40, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n53}
      - {from: n41, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n54}
      - {from: n41, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n55}
      - {from: n42, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n55}
      - {from: n42, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n56}
      - {from: n42, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n57}
      - {from: n43, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n55}
      - {from: n43, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n55}
      - {from: n43, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n55}
      - {from: n43, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n58}
      - {from: n44, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n56}
      - {from: n44, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n55}
      - {from: n44, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n59}
      - {from: n45, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n57}
      - {from: n45, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n58}
      - {from: n45, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n59}
      - {from: n45, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n59}
      - {from: n46, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n59}
      - {from: n46, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0], to: n60}
      - {from: n47, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n58}
      - {from: n47, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n58}
      - {from: n47, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n58}
      - {from: n47, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n58}
      - {from: n47, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n58}
      - {from: n48, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n59}
      - {from: n48, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n59}
      - {from: n48, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n58}
      - {from: n48, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n61}
      - {from: n49, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n60}
      - {from: n49, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n61}
      - {from: n50, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n55}
      - {from: n50, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n62}
      - {from: n50, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n63}
      - {from: n51, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n58}
      - {from: n51, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n63}
      - {from: n51, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n63}
      - {from: n51, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n63}
      - {from: n52, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n59}
      - {from: n52, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n63}
      - {from: n52, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n64}
      - {from: n53, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n61}
      - {from: n53, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n64}
      - {from: n53, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n63}
      - {from: n54, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n65}
      - {from: n55, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n65}
      - {from: n55, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n65}
      - {from: n55, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n66}
      - {from: n56, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n65}
      - {from: n56, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n67}
      - {from: n57, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n66}
      - {from: n57, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n67}
      - {from: n57, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n67}
      - {from: n58, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n66}
      - {from: n58, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n66}
      - {from: n58, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n66}
      - {from: n58, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n66}
      - {from: n59, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n67}
      - {from: n59, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n66}
      - {from: n59, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n68}
      - {from: n60, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n68}
      - {from: n61, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n68}
      - {from: n61, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n68}
      - {from: n61, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n66}
      - {from: n62, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n65}
      - {from: n62, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n69}
      - {from: n63, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n66}
      - {from: n63, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n69}
      - {from: n63, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], to: n69}
      - {from: n64, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n68}
      - {from: n64, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], to: n69}
      - {from: n65, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n70}
      - {from: n65, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n71}
      - {from: n66, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n71}
      - {from: n66, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n71}
      - {from: n66, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n71}
      - {from: n67, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n71}
      - {from: n67, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n72}
      - {from: n68, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n72}
      - {from: n68, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0], to: n71}
      - {from: n69, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n71}
      - {from: n69, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], to: n73}
      - {from: n70, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n74}
      - {from: n71, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n74}
      - {from: n71, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0, 0], to: n74}
      - {from: n72, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n74}
      - {from: n73, rule: beta, at: [0, 0, 0, 1, 0, 0, 0, 0], to: n74}
      - {from: n74, rule: beta, at: [0, 0, 0, 1, 0, 0, 0], to: n75}
  - name: simulation
    kind: simulation
    source: "simulation, source"
    target: "simulation, target"
    translation: shift0-naive
    table: {m0: n0, m1: n1}
    expect: no-path
