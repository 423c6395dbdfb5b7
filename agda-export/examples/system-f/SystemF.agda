-- System F by value, with de Bruijn indices for terms and, apart from them, for types.
module SystemF where

open import Agda.Builtin.List
open import Agda.Builtin.Nat

infix 4 _⟶_ _⇓_ _⊢_∶_ _∋_∶_

data Type : Set where
  tvar : Nat → Type
  _⇒_  : Type → Type → Type
  all  : Type → Type

data Term : Set where
  var  : Nat → Term
  lam  : Type → Term → Term
  app  : Term → Term → Term
  tlam : Term → Term
  inst : Term → Type → Term

_◂_ : {X : Set} → X → (Nat → X) → Nat → X
(x ◂ σ) zero = x
(x ◂ σ) (suc i) = σ i

lift : (Nat → Nat) → Nat → Nat
lift ρ = zero ◂ λ i → suc (ρ i)

renT : (Nat → Nat) → Type → Type
renT ρ (tvar i) = tvar (ρ i)
renT ρ (A ⇒ B) = renT ρ A ⇒ renT ρ B
renT ρ (all A) = all (renT (lift ρ) A)

liftT : (Nat → Type) → Nat → Type
liftT τ = tvar zero ◂ λ i → renT suc (τ i)

subT : (Nat → Type) → Type → Type
subT τ (tvar i) = τ i
subT τ (A ⇒ B) = subT τ A ⇒ subT τ B
subT τ (all A) = all (subT (liftT τ) A)

ren : (Nat → Nat) → (Nat → Nat) → Term → Term
ren π ρ (var i) = var (ρ i)
ren π ρ (lam A M) = lam (renT π A) (ren π (lift ρ) M)
ren π ρ (app M N) = app (ren π ρ M) (ren π ρ N)
ren π ρ (tlam M) = tlam (ren (lift π) ρ M)
ren π ρ (inst M A) = inst (ren π ρ M) (renT π A)

sub : (Nat → Type) → (Nat → Term) → Term → Term
sub τ σ (var i) = σ i
sub τ σ (lam A M) = lam (subT τ A) (sub τ (var zero ◂ λ i → ren (λ j → j) suc (σ i)) M)
sub τ σ (app M N) = app (sub τ σ M) (sub τ σ N)
sub τ σ (tlam M) = tlam (sub (liftT τ) (λ i → ren suc (λ j → j) (σ i)) M)
sub τ σ (inst M A) = inst (sub τ σ M) (subT τ A)

data Value : Term → Set where
  v-lam  : ∀ {A M} → Value (lam A M)
  v-tlam : ∀ {M} → Value (tlam M)

data _⟶_ : Term → Term → Set where
  β  : ∀ {A M V} → Value V → app (lam A M) V ⟶ sub tvar (V ◂ var) M
  βT : ∀ {A M} → inst (tlam M) A ⟶ sub (A ◂ tvar) var M
  ξ₁ : ∀ {M M′ N} → M ⟶ M′ → app M N ⟶ app M′ N
  ξ₂ : ∀ {V N N′} → Value V → N ⟶ N′ → app V N ⟶ app V N′
  ξT : ∀ {M M′ A} → M ⟶ M′ → inst M A ⟶ inst M′ A

data _⇓_ : Term → Term → Set where
  value : ∀ {V} → Value V → V ⇓ V
  call  : ∀ {M N A L W V} → M ⇓ lam A L → N ⇓ W → sub tvar (W ◂ var) L ⇓ V → app M N ⇓ V
  spec  : ∀ {M A L V} → M ⇓ tlam L → sub (A ◂ tvar) var L ⇓ V → inst M A ⇓ V

data _∋_∶_ : List Type → Nat → Type → Set where
  here  : ∀ {Γ A} → A ∷ Γ ∋ zero ∶ A
  there : ∀ {Γ i A B} → Γ ∋ i ∶ A → B ∷ Γ ∋ suc i ∶ A

-- The same context, seen from under one more Λ.
weaken : List Type → List Type
weaken [] = []
weaken (A ∷ Γ) = renT suc A ∷ weaken Γ

data _⊢_∶_ (Γ : List Type) : Term → Type → Set where
  ⊢var  : ∀ {i A} → Γ ∋ i ∶ A → Γ ⊢ var i ∶ A
  ⊢lam  : ∀ {A M B} → A ∷ Γ ⊢ M ∶ B → Γ ⊢ lam A M ∶ A ⇒ B
  ⊢app  : ∀ {M N A B} → Γ ⊢ M ∶ A ⇒ B → Γ ⊢ N ∶ A → Γ ⊢ app M N ∶ B
  ⊢tlam : ∀ {M A} → weaken Γ ⊢ M ∶ A → Γ ⊢ tlam M ∶ all A
  ⊢inst : ∀ {M A B} → Γ ⊢ M ∶ all A → Γ ⊢ inst M B ∶ subT (B ◂ tvar) A
