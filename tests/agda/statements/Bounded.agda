-- F<:, with one series of de Bruijn indices for terms and one for types, and with minimal types.
-- mistakes.txt spoils it.
module Bounded where

open import Prelude

infixr 6 _⇒_
infixl 5 _▸_ _▹_
infix  4 _⊢_∶_ _⊢_≤_ _⊢_⇑_ _⟶_

data Type : Set where
  top : Type
  tv  : Nat → Type
  _⇒_ : Type → Type → Type
  all : Type → Type → Type

data Term : Set where
  var  : Nat → Term
  lam  : Type → Term → Term
  app  : Term → Term → Term
  tlam : Type → Term → Term
  inst : Term → Type → Term

raise : Nat → Type → Type
raise c top       = top
raise c (tv i)    = tv (if i < c then i else suc i)
raise c (A ⇒ B)   = raise c A ⇒ raise c B
raise c (all A B) = all (raise c A) (raise (suc c) B)

lift : Nat → Term → Term
lift c (var i)    = var (if i < c then i else suc i)
lift c (lam A M)  = lam A (lift (suc c) M)
lift c (app M N)  = app (lift c M) (lift c N)
lift c (tlam A M) = tlam A (lift c M)
lift c (inst M A) = inst (lift c M) A

raiseIn : Nat → Term → Term
raiseIn c (var i)    = var i
raiseIn c (lam A M)  = lam (raise c A) (raiseIn c M)
raiseIn c (app M N)  = app (raiseIn c M) (raiseIn c N)
raiseIn c (tlam A M) = tlam (raise c A) (raiseIn (suc c) M)
raiseIn c (inst M A) = inst (raiseIn c M) (raise c A)

set : Nat → Type → Type → Type
set j T top       = top
set j T (tv i)    = if i == j then T else tv (if i < j then i else i - 1)
set j T (A ⇒ B)   = set j T A ⇒ set j T B
set j T (all A B) = all (set j T A) (set (suc j) (raise 0 T) B)

put : Nat → Term → Term → Term
put j S (var i)    = if i == j then S else var (if i < j then i else i - 1)
put j S (lam A M)  = lam A (put (suc j) (lift 0 S) M)
put j S (app M N)  = app (put j S M) (put j S N)
put j S (tlam A M) = tlam A (put j (raiseIn 0 S) M)
put j S (inst M A) = inst (put j S M) A

setIn : Nat → Type → Term → Term
setIn j T (var i)    = var i
setIn j T (lam A M)  = lam (set j T A) (setIn j T M)
setIn j T (app M N)  = app (setIn j T M) (setIn j T N)
setIn j T (tlam A M) = tlam (set j T A) (setIn (suc j) (raise 0 T) M)
setIn j T (inst M A) = inst (setIn j T M) (set j T A)

data Context : Set where
  ∅   : Context
  _▸_ : Context → Type → Context  -- a variable
  _▹_ : Context → Type → Context  -- a type variable, with its bound

variable
  Γ : Context
  A B C D F : Type
  M M′ N N′ : Term
  i : Nat

data Has : Context → Nat → Type → Set where
  here  : Has (Γ ▸ A) zero A
  there : Has Γ i A → Has (Γ ▸ B) (suc i) A
  past  : Has Γ i A → Has (Γ ▹ B) i (raise 0 A)

data Bounds : Context → Nat → Type → Set where
  here  : Bounds (Γ ▹ A) zero (raise 0 A)
  there : Bounds Γ i A → Bounds (Γ ▹ B) (suc i) (raise 0 A)
  past  : Bounds Γ i A → Bounds (Γ ▸ B) i A

data InScope : Context → Nat → Set where
  here  : InScope (Γ ▹ A) zero
  there : InScope Γ i → InScope (Γ ▹ B) (suc i)
  past  : InScope Γ i → InScope (Γ ▸ B) i

data Scoped : Context → Type → Set where
  top : Scoped Γ top
  tv  : InScope Γ i → Scoped Γ (tv i)
  _⇒_ : Scoped Γ A → Scoped Γ B → Scoped Γ (A ⇒ B)
  all : Scoped Γ A → Scoped (Γ ▹ A) B → Scoped Γ (all A B)

data _⊢_≤_ : Context → Type → Type → Set where
  ≤top   : Γ ⊢ A ≤ top
  ≤same  : Γ ⊢ tv i ≤ tv i
  ≤bound : Bounds Γ i A → Γ ⊢ A ≤ B → Γ ⊢ tv i ≤ B
  ≤fun   : Γ ⊢ C ≤ A → Γ ⊢ B ≤ D → Γ ⊢ A ⇒ B ≤ C ⇒ D
  ≤all   : Γ ⊢ C ≤ A → Γ ▹ C ⊢ B ≤ D → Γ ⊢ all A B ≤ all C D

-- The least supertype that is a function or a quantifier.
data _⊢_⇑_ : Context → Type → Type → Set where
  ⇑fun   : Γ ⊢ A ⇒ B ⇑ A ⇒ B
  ⇑all   : Γ ⊢ all A B ⇑ all A B
  ⇑bound : Bounds Γ i A → Γ ⊢ A ⇑ B → Γ ⊢ tv i ⇑ B

data _⊢_∶_ : Context → Term → Type → Set where
  ⊢var  : Has Γ i A → Γ ⊢ var i ∶ A
  ⊢lam  : Scoped Γ A → Γ ▸ A ⊢ M ∶ B → Γ ⊢ lam A M ∶ A ⇒ B
  ⊢app  : Γ ⊢ M ∶ F → Γ ⊢ F ⇑ A ⇒ B → Γ ⊢ N ∶ C → Γ ⊢ C ≤ A → Γ ⊢ app M N ∶ B
  ⊢tlam : Scoped Γ A → Γ ▹ A ⊢ M ∶ B → Γ ⊢ tlam A M ∶ all A B
  ⊢inst : Γ ⊢ M ∶ F → Γ ⊢ F ⇑ all A B → Scoped Γ C → Γ ⊢ C ≤ A → Γ ⊢ inst M C ∶ set 0 C B

data _⟶_ : Term → Term → Set where
  β      : app (lam A M) N ⟶ put 0 N M
  βᵗ     : inst (tlam A M) B ⟶ setIn 0 B M
  body   : M ⟶ M′ → lam A M ⟶ lam A M′
  bodyᵗ  : M ⟶ M′ → tlam A M ⟶ tlam A M′
  left   : M ⟶ M′ → app M N ⟶ app M′ N
  right  : N ⟶ N′ → app M N ⟶ app M N′
  inside : M ⟶ M′ → inst M A ⟶ inst M′ A

postulate
  preservation : ∅ ⊢ M ∶ A → M ⟶ N → Σ Type λ B → Σ (∅ ⊢ N ∶ B) λ _ → ∅ ⊢ B ≤ A
