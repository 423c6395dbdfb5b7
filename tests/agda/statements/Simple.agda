-- The simply typed calculus, with de Bruijn indices. mistakes.txt spoils it.
module Simple where

open import Prelude

infixr 5 _⇒_
infixl 5 _▸_
infix  4 _⊢_∶_ _⟶_

data Type : Set where
  bool : Type
  _⇒_  : Type → Type → Type

data Term : Set where
  var : Nat → Term
  lit : Bool → Term
  lam : Type → Term → Term
  app : Term → Term → Term

-- Applies f to the indices that are free under c binders.
move : (Nat → Nat) → Nat → Term → Term
move f c (var i)   = var (if i < c then i else f i)
move f c (lit b)   = lit b
move f c (lam A M) = lam A (move f (suc c) M)
move f c (app M N) = app (move f c M) (move f c N)

up down : Term → Term
up   = move suc 0
down = move (_- 1) 0

put : Nat → Term → Term → Term
put j S (var i)   = if i == j then S else var i
put j S (lit b)   = lit b
put j S (lam A M) = lam A (put (suc j) (up S) M)
put j S (app M N) = app (put j S M) (put j S N)

_[_] : Term → Term → Term
M [ S ] = down (put 0 (up S) M)

data Context : Set where
  ∅   : Context
  _▸_ : Context → Type → Context

variable
  Γ : Context
  A B : Type
  M M′ N N′ : Term

data Has : Context → Nat → Type → Set where
  here  : Has (Γ ▸ A) zero A
  there : ∀ {i} → Has Γ i A → Has (Γ ▸ B) (suc i) A

data _⊢_∶_ : Context → Term → Type → Set where
  ⊢var : ∀ {i} → Has Γ i A → Γ ⊢ var i ∶ A
  ⊢lit : ∀ {b} → Γ ⊢ lit b ∶ bool
  ⊢lam : Γ ▸ A ⊢ M ∶ B → Γ ⊢ lam A M ∶ A ⇒ B
  ⊢app : Γ ⊢ M ∶ A ⇒ B → Γ ⊢ N ∶ A → Γ ⊢ app M N ∶ B

data _⟶_ : Term → Term → Set where
  β     : app (lam A M) N ⟶ M [ N ]
  body  : M ⟶ M′ → lam A M ⟶ lam A M′
  left  : M ⟶ M′ → app M N ⟶ app M′ N
  right : N ⟶ N′ → app M N ⟶ app M N′

postulate
  preservation : ∅ ⊢ M ∶ A → M ⟶ N → ∅ ⊢ N ∶ A
