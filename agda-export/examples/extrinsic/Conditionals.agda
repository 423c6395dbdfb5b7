-- Terms without types, a typing relation on them, their steps, and an evaluator with fuel.
module Conditionals where

open import Agda.Builtin.List
open import Agda.Builtin.Maybe
open import Agda.Builtin.Nat

infixr 7 _⇒_
infix 4 _∋_∶_ _⊢_∶_ _⟶_

data Type : Set where
  nat bool : Type
  _⇒_ : Type → Type → Type

data Term : Set where
  var num : Nat → Term
  tt ff : Term
  lam : Term → Term
  app add : Term → Term → Term
  if : Term → Term → Term → Term

data Value : Term → Set where
  v-var : ∀ {i} → Value (var i)
  v-num : ∀ {n} → Value (num n)
  v-tt : Value tt
  v-ff : Value ff
  v-lam : ∀ {M} → Value (lam M)

data _∋_∶_ : List Type → Nat → Type → Set where
  here : ∀ {Γ A} → A ∷ Γ ∋ zero ∶ A
  there : ∀ {Γ A B i} → Γ ∋ i ∶ A → B ∷ Γ ∋ suc i ∶ A

data _⊢_∶_ (Γ : List Type) : Term → Type → Set where
  ⊢var : ∀ {i A} → Γ ∋ i ∶ A → Γ ⊢ var i ∶ A
  ⊢num : ∀ {n} → Γ ⊢ num n ∶ nat
  ⊢tt : Γ ⊢ tt ∶ bool
  ⊢ff : Γ ⊢ ff ∶ bool
  ⊢lam : ∀ {M A B} → A ∷ Γ ⊢ M ∶ B → Γ ⊢ lam M ∶ A ⇒ B
  ⊢app : ∀ {M N A B} → Γ ⊢ M ∶ A ⇒ B → Γ ⊢ N ∶ A → Γ ⊢ app M N ∶ B
  ⊢add : ∀ {M N} → Γ ⊢ M ∶ nat → Γ ⊢ N ∶ nat → Γ ⊢ add M N ∶ nat
  ⊢if : ∀ {M N L A} → Γ ⊢ M ∶ bool → Γ ⊢ N ∶ A → Γ ⊢ L ∶ A → Γ ⊢ if M N L ∶ A

under : (Nat → Nat) → Nat → Nat
under ρ zero = zero
under ρ (suc i) = suc (ρ i)

rename : (Nat → Nat) → Term → Term
rename ρ (var i) = var (ρ i)
rename ρ (lam M) = lam (rename (under ρ) M)
rename ρ (app M N) = app (rename ρ M) (rename ρ N)
rename ρ (add M N) = add (rename ρ M) (rename ρ N)
rename ρ (if M N L) = if (rename ρ M) (rename ρ N) (rename ρ L)
rename ρ M = M

_◂_ : Term → (Nat → Term) → Nat → Term
(M ◂ σ) zero = M
(M ◂ σ) (suc i) = σ i

subst : (Nat → Term) → Term → Term
subst σ (var i) = σ i
subst σ (lam M) = lam (subst (var zero ◂ λ i → rename suc (σ i)) M)
subst σ (app M N) = app (subst σ M) (subst σ N)
subst σ (add M N) = add (subst σ M) (subst σ N)
subst σ (if M N L) = if (subst σ M) (subst σ N) (subst σ L)
subst σ M = M

_[_] : Term → Term → Term
M [ V ] = subst (V ◂ var) M

data _⟶_ : Term → Term → Set where
  β : ∀ {M V} → Value V → app (lam M) V ⟶ M [ V ]
  δ-add : ∀ {m n} → add (num m) (num n) ⟶ num (m + n)
  δ-tt : ∀ {M N} → if tt M N ⟶ M
  δ-ff : ∀ {M N} → if ff M N ⟶ N
  ξ-app₁ : ∀ {M M′ N} → M ⟶ M′ → app M N ⟶ app M′ N
  ξ-app₂ : ∀ {V N N′} → Value V → N ⟶ N′ → app V N ⟶ app V N′
  ξ-add₁ : ∀ {M M′ N} → M ⟶ M′ → add M N ⟶ add M′ N
  ξ-add₂ : ∀ {V N N′} → Value V → N ⟶ N′ → add V N ⟶ add V N′
  ξ-if : ∀ {M M′ N L} → M ⟶ M′ → if M N L ⟶ if M′ N L

eval : Nat → Term → Maybe Term
eval zero _ = nothing
eval (suc fuel) (app M N) with eval fuel M | eval fuel N
... | just (lam L) | just V = eval fuel (L [ V ])
... | _ | _ = nothing
eval (suc fuel) (add M N) with eval fuel M | eval fuel N
... | just (num m) | just (num n) = just (num (m + n))
... | _ | _ = nothing
eval (suc fuel) (if M N L) with eval fuel M
... | just tt = eval fuel N
... | just ff = eval fuel L
... | _ = nothing
eval (suc fuel) V = just V
