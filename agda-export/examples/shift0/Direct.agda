-- The direct-style calculus with shift, shift0 and reset: figures 1 and 2.
module Direct where

open import Agda.Builtin.Nat
open import Types

data Value    (var : Ty → Set) : Ty → Set
data Nonvalue (var : Ty → Set) : Ty → Answer → Answer → Set
data Term     (var : Ty → Set) : Ty → Answer → Answer → Set

data Value var where
  Var        : var τ → Value var τ
  Num        : Nat → Value var int
  True False : Value var bool
  Fun        : (var τ₁ → Term var τ₂ A B) → Value var (τ₁ ⇒ τ₂ [ A , B ])
  Shift      : IdCont γ G → Value var (ShiftType τ τ₁ A₁ σ α γ G B B)
  Shift0     : Value var (ShiftType τ τ₁ A₁ σ α τ₀ A₀ (⟨ σ₀ ⟩ β) (⟨ τ₀ ▷ A₀ ∷ σ₀ ⟩ β))

data Nonvalue var where
  App   : Term var (τ₁ ⇒ τ₂ [ A , B ]) C D → Term var τ₁ B C → Nonvalue var τ₂ A D
  Let   : Term var τ₁ B C → (var τ₁ → Term var τ₂ A B) → Nonvalue var τ₂ A C
  Reset : IdCont γ G → Term var γ G (⟨ τ ▷ A ∷ σ ⟩ β) → Nonvalue var τ A (⟨ σ ⟩ β)

data Term var where
  Val    : Value var τ → Term var τ A A
  NonVal : Nonvalue var τ A B → Term var τ A B

pattern _∙_ M N   = NonVal (App M N)
pattern reset i M = NonVal (Reset i M)
pattern bind M N  = NonVal (Let M N)
pattern `_ x      = Val (Var x)
pattern ƛ M       = Val (Fun M)
infixl 6 _∙_
infix  7 `_

-- Pure contexts, outside in.
data Context (var : Ty → Set) (τ : Ty) (A : Answer) : Ty → Answer → Set where
  Hole     : Context var τ A τ A
  Function : Context var τ A (τ₁ ⇒ τ₂ [ B , C ]) D → Term var τ₁ C D → Context var τ A τ₂ B
  Argument : Value var (τ₁ ⇒ τ₂ [ B , C ]) → Context var τ A τ₁ C → Context var τ A τ₂ B
  Bound    : Context var τ A τ₁ C → (var τ₁ → Term var τ₂ B C) → Context var τ A τ₂ B

plug : Context var τ A τ₁ B → Term var τ A C → Term var τ₁ B C
plug Hole           M = M
plug (Function J N) M = plug J M ∙ N
plug (Argument V J) M = Val V ∙ plug J M
plug (Bound J N)    M = bind (plug J M) N

data SubstV {var : Ty → Set} {τ : Ty} : (var τ → Value var τ₁) → Value var τ → Value var τ₁ → Set
data Subst  {var : Ty → Set} {τ : Ty} : (var τ → Term var τ₁ A B) → Value var τ → Term var τ₁ A B → Set

-- The values that have no parts.
data Constant {var : Ty → Set} : Value var τ → Set where
  cVar    : {x : var τ} → Constant (Var x)
  cNum    : ∀ {n} → Constant (Num n)
  cTrue   : Constant True
  cFalse  : Constant False
  cShift  : {i : IdCont γ G} → Constant {τ = ShiftType τ τ₁ A₁ σ α γ G B B} (Shift i)
  cShift0 : Constant {τ = ShiftType τ τ₁ A₁ σ α τ₀ A₀ (⟨ σ₀ ⟩ β) (⟨ τ₀ ▷ A₀ ∷ σ₀ ⟩ β)} Shift0

data SubstV {var} {τ} where
  same  : ∀ {V} → SubstV (λ y → Var y) V V
  other : ∀ {V} {W : Value var τ₁} → Constant W → SubstV (λ _ → W) V W
  sFun  : ∀ {V M′} {M : var τ → var τ₁ → Term var τ₂ A B} →
          (∀ x → Subst (λ y → M y x) V (M′ x)) → SubstV (λ y → Fun (M y)) V (Fun M′)

data Subst {var} {τ} where
  sVal   : ∀ {V W′} {W : var τ → Value var τ₁} → SubstV W V W′ → Subst (λ y → Val {A = A} (W y)) V (Val W′)
  sApp   : ∀ {V M′ N N′} {M : var τ → Term var (τ₁ ⇒ τ₂ [ A , B ]) C D} →
           Subst M V M′ → Subst N V N′ → Subst (λ y → M y ∙ N y) V (M′ ∙ N′)
  sLet   : ∀ {V M′ N′} {M : var τ → Term var τ₁ B C} {N : var τ → var τ₁ → Term var τ₂ A B} →
           Subst M V M′ → (∀ x → Subst (λ y → N y x) V (N′ x)) → Subst (λ y → bind (M y) (N y)) V (bind M′ N′)
  sReset : ∀ {V M′ i} {M : var τ → Term var γ G (⟨ τ₁ ▷ A ∷ σ ⟩ β)} →
           Subst M V M′ → Subst (λ y → reset i (M y)) V (reset i M′)

unusedV : {V : Value var τ} (W : Value var τ₁) → SubstV (λ _ → W) V W
unused  : {V : Value var τ} (M : Term var τ₁ A B) → Subst (λ _ → M) V M
unusedV (Var x)   = other cVar
unusedV (Num n)   = other cNum
unusedV True      = other cTrue
unusedV False     = other cFalse
unusedV (Fun M)   = sFun λ x → unused (M x)
unusedV (Shift i) = other cShift
unusedV Shift0    = other cShift0
unused (Val W)     = sVal (unusedV W)
unused (M ∙ N)     = sApp (unused M) (unused N)
unused (bind M N)  = sLet (unused M) λ x → unused (N x)
unused (reset i M) = sReset (unused M)

-- One datatype holds the rules, the congruences, reflexivity and transitivity.
infix  3 _↠_
infixr 2 _then_

data _↠_ {var : Ty → Set} : Term var τ A B → Term var τ A B → Set where
  β-v   : ∀ {M : var τ₁ → Term var τ₂ A B} {V M′} → Subst M V M′ → ƛ M ∙ Val V ↠ M′
  η-v   : {V : Value var (τ₁ ⇒ τ₂ [ A , B ])} → Val {A = C} (Fun λ x → Val V ∙ ` x) ↠ Val V
  β-let : ∀ {M : var τ₁ → Term var τ₂ A B} {V M′} → Subst M V M′ → bind (Val V) M ↠ M′
  η-let : {M : Term var τ A B} → bind M (λ x → ` x) ↠ M
  assoc : {L : Term var τ₁ C D} {M : var τ₁ → Term var τ₂ B C} {N : var τ₂ → Term var τ A B} →
          bind (bind L M) N ↠ bind L (λ x → bind (M x) N)
  let-1 : {P : Nonvalue var (τ₁ ⇒ τ₂ [ A , B ]) C D} {N : Term var τ₁ B C} →
          NonVal P ∙ N ↠ bind (NonVal P) (λ x → ` x ∙ N)
  let-2 : {V : Value var (τ₁ ⇒ τ₂ [ A , B ])} {Q : Nonvalue var τ₁ B C} →
          Val V ∙ NonVal Q ↠ bind (NonVal Q) (λ y → Val V ∙ ` y)
  β-S   : ∀ (J : Context var τ (⟨ τ₁ ▷ A₁ ∷ σ ⟩ α) τ₂ C) {i j}
          {V : Value var (Captured τ τ₁ A₁ σ α ⇒ γ [ G , ⟨ τ₀ ▷ A₀ ∷ σ₀ ⟩ β ])} →
          reset i (plug J (Val (Shift j) ∙ Val V)) ↠ reset j (Val V ∙ ƛ λ y → reset i (plug J (` y)))
  β-S0  : ∀ (J : Context var τ (⟨ τ₁ ▷ A₁ ∷ σ ⟩ α) τ₂ C) {i}
          {V : Value var (Captured τ τ₁ A₁ σ α ⇒ τ₀ [ A₀ , ⟨ σ₀ ⟩ β ])} →
          reset i (plug J (Val Shift0 ∙ Val V)) ↠ Val V ∙ ƛ λ y → reset i (plug J (` y))
  β-R   : ∀ {V : Value var τ} {i : IdCont τ (⟨ τ ▷ ⟨ σ ⟩ β ∷ σ ⟩ β)} → reset i (Val V) ↠ Val {A = ⟨ σ ⟩ β} V

  inFun   : {M M′ : var τ₁ → Term var τ₂ A B} → (∀ x → M x ↠ M′ x) → Val {A = C} (Fun M) ↠ ƛ M′
  inApp₁  : {M M′ : Term var (τ₁ ⇒ τ₂ [ A , B ]) C D} {N : Term var τ₁ B C} → M ↠ M′ → M ∙ N ↠ M′ ∙ N
  inApp₂  : {M : Term var (τ₁ ⇒ τ₂ [ A , B ]) C D} {N N′ : Term var τ₁ B C} → N ↠ N′ → M ∙ N ↠ M ∙ N′
  inLet₁  : {M M′ : Term var τ₁ B C} {N : var τ₁ → Term var τ₂ A B} → M ↠ M′ → bind M N ↠ bind M′ N
  inLet₂  : {M : Term var τ₁ B C} {N N′ : var τ₁ → Term var τ₂ A B} →
            (∀ x → N x ↠ N′ x) → bind M N ↠ bind M N′
  inReset : ∀ {i} {M M′ : Term var γ G (⟨ τ ▷ A ∷ σ ⟩ β)} → M ↠ M′ → reset i M ↠ reset i M′

  stay    : {M : Term var τ A B} → M ↠ M
  _then_  : {L M N : Term var τ A B} → L ↠ M → M ↠ N → L ↠ N
