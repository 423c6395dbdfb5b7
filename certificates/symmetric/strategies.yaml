# Theorem 2.1, progress.
certcheck: 1
claims:
  - name: graph
    kind: graph
    calculus: slc
    complete: true
    nodes:
      m0: (cut (down top (fun x 2)) (up (cofun y top) 1))
      m1: (cut3 (down top (fun x 2)) (cofun y top) 1)
      m2: (cut3 top (fun x 2) (up (cofun y top) 1))
      m3: (cut (down (down top (fun x 2)) (cofun y top)) 1)
      m4: (cut top 1)
      m5: (cut top 2)
      m6: (cut top (up (fun x 2) (up (cofun y top) 1)))
      m7: "1"
      m8: "2"
    edges:
      - {from: m0, rule: co-pop, at: [], to: m1}
      - {from: m0, rule: pop, at: [], to: m2}
      - {from: m1, rule: push, at: [], to: m3}
      - {from: m1, rule: co-beta, at: [], to: m4}
      - {from: m1, rule: co-push, at: [], to: m0}
      - {from: m2, rule: push, at: [], to: m0}
      - {from: m2, rule: beta, at: [], to: m5}
      - {from: m2, rule: co-push, at: [], to: m6}
      - {from: m3, rule: pop, at: [], to: m1}
      - {from: m4, rule: end, at: [], to: m7}
      - {from: m5, rule: end, at: [], to: m8}
      - {from: m6, rule: co-pop, at: [], to: m2}
      - {from: m7, rule: begin, at: [], to: m4}
      - {from: m8, rule: begin, at: [], to: m5}
    properties: [progress]
---
# Proposition 3.1: by value, reduction is deterministic.
certcheck: 1
claims:
  - name: graph
    kind: graph
    calculus: slc-cbv
    complete: true
    nodes:
      m0: (cut (down top (fun x 2)) (up (cofun y top) 1))
      m1: (cut3 (down top (fun x 2)) (cofun y top) 1)
      m2: (cut top 1)
      m3: "1"
    edges:
      - {from: m0, rule: co-pop, at: [], to: m1}
      - {from: m1, rule: co-beta, at: [], to: m2}
      - {from: m2, rule: end, at: [], to: m3}
      - {from: m3, rule: begin, at: [], to: m2}
    properties: [deterministic, progress]
---
# The same from left to right.
certcheck: 1
claims:
  - name: graph
    kind: graph
    calculus: slc-cbv-ltr
    complete: true
    nodes:
      m0: (cut (down top (fun x 2)) (up (cofun y top) 1))
      m1: (cut3 (down top (fun x 2)) (cofun y top) 1)
      m2: (cut top 1)
      m3: "1"
    edges:
      - {from: m0, rule: co-pop, at: [], to: m1}
      - {from: m1, rule: co-beta, at: [], to: m2}
      - {from: m2, rule: end, at: [], to: m3}
      - {from: m3, rule: begin, at: [], to: m2}
    properties: [deterministic, progress]
---
# Proposition 5.1: by name, reduction is deterministic.
certcheck: 1
claims:
  - name: graph
    kind: graph
    calculus: slc-cbn
    complete: true
    nodes:
      m0: (cut (down top (fun x 2)) (up (cofun y top) 1))
      m1: (cut3 top (fun x 2) (up (cofun y top) 1))
      m2: (cut top 2)
      m3: "2"
    edges:
      - {from: m0, rule: pop, at: [], to: m1}
      - {from: m1, rule: beta, at: [], to: m2}
      - {from: m2, rule: end, at: [], to: m3}
      - {from: m3, rule: begin, at: [], to: m2}
    properties: [deterministic, progress]
