-- Well-scoped terms, one generic congruence closure, and side conditions that are computed.
module Lambda where

open import Agda.Builtin.Bool
open import Agda.Builtin.Equality
open import Agda.Builtin.Nat

data Fin : Nat → Set where
  here  : ∀ {n} → Fin (suc n)
  there : ∀ {n} → Fin n → Fin (suc n)

data Tm (n : Nat) : Set where
  #_  : Fin n → Tm n
  lit : Nat → Tm n
  ƛ_  : Tm (suc n) → Tm n
  _$_ : Tm n → Tm n → Tm n

record Action (m n : Nat) : Set where
  field at : Fin m → Tm n
open Action

shift : ∀ {m n} → (Fin m → Fin n) → Tm m → Tm n
shift ρ (# i)   = # ρ i
shift ρ (lit k) = lit k
shift ρ (ƛ t)   = ƛ shift (λ { here → here ; (there i) → there (ρ i) }) t
shift ρ (t $ u) = shift ρ t $ shift ρ u

under : ∀ {m n} → Action m n → Action (suc m) (suc n)
under σ .at here      = # here
under σ .at (there i) = shift there (σ .at i)

single : ∀ {n} → Tm n → Action (suc n) n
single v .at here      = v
single v .at (there i) = # i

act : ∀ {m n} → Action m n → Tm m → Tm n
act σ (# i)   = σ .at i
act σ (lit k) = lit k
act σ (ƛ t)   = ƛ act (under σ) t
act σ (t $ u) = act σ t $ act σ u

isValue : ∀ {n} → Tm n → Bool
isValue (_ $ _) = false
isValue _       = true

data _↦_ {n} : Tm n → Tm n → Set where
  β : ∀ {t v} → isValue v ≡ true → ((ƛ t) $ v) ↦ act (single v) t

data _⟶_ {n} : Tm n → Tm n → Set where
  top : ∀ {t u} → t ↦ u → t ⟶ u
  fun : ∀ {t t′ u} → t ⟶ t′ → (t $ u) ⟶ (t′ $ u)
  arg : ∀ {v u u′} → isValue v ≡ true → u ⟶ u′ → (v $ u) ⟶ (v $ u′)
