-- The simply typed λ-calculus of Ishio (2018), figures 1 to 4: congruence by frames, one step at
-- a time, with a list-like closure. Fun and App take their types as visible arguments.
module Lambda where

open import Agda.Builtin.Nat

infixr 5 _⇒_

data Ty : Set where
  nat : Ty
  _⇒_ : Ty → Ty → Ty

variable
  τ τ₁ τ₂ : Ty
  var     : Ty → Set

data Value (var : Ty → Set) : Ty → Set
data Term  (var : Ty → Set) : Ty → Set

data Value var where
  Var : var τ → Value var τ
  Num : Nat → Value var nat
  Fun : (τ₁ τ₂ : Ty) → (var τ₁ → Term var τ₂) → Value var (τ₁ ⇒ τ₂)

data Term var where
  Val : Value var τ → Term var τ
  App : (τ₁ : Ty) → Term var (τ₁ ⇒ τ₂) → Term var τ₁ → Term var τ₂

pattern _∙_ M N = App _ M N
pattern `_ x    = Val (Var x)
pattern ƛ M     = Val (Fun _ _ M)
infixl 6 _∙_
infix  7 `_

data SubstV {var : Ty → Set} {τ : Ty} : (var τ → Value var τ₁) → Value var τ → Value var τ₁ → Set
data Subst  {var : Ty → Set} {τ : Ty} : (var τ → Term var τ₁) → Value var τ → Term var τ₁ → Set

data SubstV {var} {τ} where
  same  : ∀ {V} → SubstV (λ y → Var y) V V
  other : ∀ {V} {x : var τ₁} → SubstV (λ _ → Var x) V (Var x)
  sNum  : ∀ {V n} → SubstV (λ _ → Num n) V (Num n)
  sFun  : ∀ {V M′} {M : var τ → var τ₁ → Term var τ₂} →
          (∀ x → Subst (λ y → M y x) V (M′ x)) → SubstV (λ y → Fun τ₁ τ₂ (M y)) V (Fun τ₁ τ₂ M′)

data Subst {var} {τ} where
  sVal : ∀ {V W′} {W : var τ → Value var τ₁} → SubstV W V W′ → Subst (λ y → Val (W y)) V (Val W′)
  sApp : ∀ {V M′ N N′} {M : var τ → Term var (τ₁ ⇒ τ₂)} →
         Subst M V M′ → Subst N V N′ → Subst (λ y → M y ∙ N y) V (M′ ∙ N′)

unusedV : {V : Value var τ} (W : Value var τ₁) → SubstV (λ _ → W) V W
unused  : {V : Value var τ} (M : Term var τ₁) → Subst (λ _ → M) V M
unusedV (Var x)     = other
unusedV (Num n)     = sNum
unusedV (Fun _ _ M) = sFun λ x → unused (M x)
unused (Val W) = sVal (unusedV W)
unused (M ∙ N) = sApp (unused M) (unused N)

data Frame (var : Ty → Set) : Ty → Ty → Set where
  □∙_ : Term var τ₁ → Frame var (τ₁ ⇒ τ₂) τ₂
  _∙□ : Value var (τ₁ ⇒ τ₂) → Frame var τ₁ τ₂

plug : Frame var τ₁ τ₂ → Term var τ₁ → Term var τ₂
plug (□∙ N) M = M ∙ N
plug (V ∙□) M = Val V ∙ M

infix  3 _⟶_ _⟶*_
infixr 5 _∷_

data _⟶_ {var : Ty → Set} : Term var τ → Term var τ → Set where
  beta  : ∀ {M : var τ₁ → Term var τ₂} {V M′} → Subst M V M′ → ƛ M ∙ Val V ⟶ M′
  frame : ∀ (F : Frame var τ₁ τ₂) {M M′} → M ⟶ M′ → plug F M ⟶ plug F M′

data _⟶*_ {var : Ty → Set} {τ : Ty} (M : Term var τ) : Term var τ → Set where
  []  : M ⟶* M
  _∷_ : ∀ {L N} → M ⟶ L → L ⟶* N → M ⟶* N
