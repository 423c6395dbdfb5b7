-- The types of the shift0 paper, shared by its two calculi.
module Types where

open import Data.Product using (_×_)
open import Relation.Binary.PropositionalEquality using (_≡_)

infixr 5 _⇒_[_,_] _▷_∷_

data Ty     : Set
data MetaTy : Set
data Answer : Set

data Ty where
  int bool : Ty
  _⇒_[_,_] : Ty → Ty → Answer → Answer → Ty

data MetaTy where
  nil   : MetaTy
  _▷_∷_ : Ty → Answer → MetaTy → MetaTy

-- An answer type with its metacontinuation's type. They always go together.
data Answer where
  ⟨_⟩_ : MetaTy → Ty → Answer

-- The paper's id-cont-type.
IdCont : Ty → Answer → Set
IdCont τ (⟨ nil ⟩ τ′)                = τ ≡ τ′
IdCont τ (⟨ τ₁ ▷ ⟨ σ₁ ⟩ τ₁′ ∷ σ₂ ⟩ τ′) = τ ≡ τ₁ × τ′ ≡ τ₁′ × σ₁ ≡ σ₂

variable
  τ τ₀ τ₁ τ₂ α β γ : Ty
  σ σ₀             : MetaTy
  A A₀ A₁ B C D G  : Answer
  var              : Ty → Set

-- The type of a captured continuation, and the shape that those of shift and shift0 share.
Captured : Ty → Ty → Answer → MetaTy → Ty → Ty
Captured τ τ₁ A₁ σ α = τ ⇒ τ₁ [ A₁ , ⟨ σ ⟩ α ]

ShiftType : (τ τ₁ : Ty) (A₁ : Answer) (σ : MetaTy) (α γ : Ty) (G B B′ : Answer) → Ty
ShiftType τ τ₁ A₁ σ α γ G B B′ = (Captured τ τ₁ A₁ σ α ⇒ γ [ G , B ]) ⇒ τ [ ⟨ τ₁ ▷ A₁ ∷ σ ⟩ α , B′ ]
