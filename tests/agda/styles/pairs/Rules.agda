module Rules {X : Set} where

open import Syntax X

data SubV (v : Val) : (X → Val) → Val → Set
data SubE (v : Val) : (X → Exp) → Exp → Set

data SubV v where
  hit  : SubV v ref v
  miss : ∀ {x} → SubV v (λ _ → ref x) (ref x)
  fn   : ∀ {e′} {e : X → X → Exp} → (∀ x → SubE v (λ y → e y x) (e′ x)) → SubV v (λ y → fn (e y)) (fn e′)
  both : ∀ {a a′ b b′} → SubV v a a′ → SubV v b b′ → SubV v (λ y → both (a y) (b y)) (both a′ b′)

data SubE v where
  val    : ∀ {a a′} → SubV v a a′ → SubE v (λ y → val (a y)) (val a′)
  ap     : ∀ {a a′ b b′} → SubE v a a′ → SubE v b b′ → SubE v (λ y → ap (a y) (b y)) (ap a′ b′)
  unpack : ∀ {e′ a a′} {e : X → X → X → Exp} → (∀ x z → SubE v (λ y → e y x z) (e′ x z)) → SubE v a a′ →
           SubE v (λ y → unpack (e y) (a y)) (unpack e′ a′)

data Step : Exp → Exp → Set where
  call  : ∀ {e v e′} → SubE v e e′ → Step (ap (val (fn e)) (val v)) e′
  open′ : ∀ {v w e″} {e : X → X → Exp} {e′ : X → Exp} → (∀ y → SubE v (λ x → e x y) (e′ y)) → SubE w e′ e″ →
          Step (unpack e (val (both v w))) e″
  left  : ∀ {a a′ b} → Step a a′ → Step (ap a b) (ap a′ b)
  right : ∀ {v b b′} → Step b b′ → Step (ap (val v) b) (ap (val v) b′)
  bound : ∀ {e a a′} → Step a a′ → Step (unpack e a) (unpack e a′)

_ : ∀ x → Step (ap (val (fn λ y → val (ref y))) (val (ref x))) (val (ref x))
_ = λ x → call (val hit)
