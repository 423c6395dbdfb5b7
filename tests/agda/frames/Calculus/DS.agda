-- Another style again: mutual blocks, mixfix datatypes, contexts made of frames and related by a
-- side condition, and the standard library's closure.
module Calculus.DS where

open import Data.Nat using (ℕ)
open import Relation.Binary.Construct.Closure.ReflexiveTransitive using (Star)

data typ : Set where
  Nat         : typ
  _⇒_cps[_,_] : typ → typ → typ → typ → typ

mutual
  data value[_]_ (var : typ → Set) : typ → Set where
    Var   : {τ : typ} → var τ → value[ var ] τ
    Num   : ℕ → value[ var ] Nat
    Fun   : (τ₁ τ₂ : typ) {α β : typ} → (var τ₁ → term[ var ] τ₂ cps[ α , β ]) →
            value[ var ] (τ₁ ⇒ τ₂ cps[ α , β ])
    Shift : {τ α δ γ β : typ} → value[ var ] (((τ ⇒ α cps[ δ , δ ]) ⇒ γ cps[ γ , β ]) ⇒ τ cps[ α , β ])

  data nonvalue[_]_cps[_,_] (var : typ → Set) : typ → typ → typ → Set where
    App   : {τ₁ τ₂ α β γ δ : typ} → term[ var ] (τ₁ ⇒ τ₂ cps[ α , β ]) cps[ γ , δ ] →
            term[ var ] τ₁ cps[ β , γ ] → nonvalue[ var ] τ₂ cps[ α , δ ]
    Reset : (γ τ α : typ) → term[ var ] γ cps[ γ , τ ] → nonvalue[ var ] τ cps[ α , α ]

  data term[_]_cps[_,_] (var : typ → Set) : typ → typ → typ → Set where
    Val    : {τ α : typ} → value[ var ] τ → term[ var ] τ cps[ α , α ]
    NonVal : {τ α β : typ} → nonvalue[ var ] τ cps[ α , β ] → term[ var ] τ cps[ α , β ]

mutual
  data SubstVal {var : typ → Set} : {σ τ : typ} → (var σ → value[ var ] τ) → value[ var ] σ → value[ var ] τ → Set where
    sVar=  : ∀ {σ} {v : value[ var ] σ} → SubstVal (λ x → Var x) v v
    sVar≠  : ∀ {σ τ} {v : value[ var ] σ} {x : var τ} → SubstVal (λ _ → Var x) v (Var x)
    sNum   : ∀ {σ n} {v : value[ var ] σ} → SubstVal (λ _ → Num n) v (Num n)
    sShift : ∀ {σ τ α δ γ β} {v : value[ var ] σ} → SubstVal (λ _ → Shift {var} {τ} {α} {δ} {γ} {β}) v Shift
    sFun   : ∀ {σ τ₁ τ₂ α β v e′} {e : var σ → var τ₁ → term[ var ] τ₂ cps[ α , β ]} →
             ((x : var τ₁) → Subst (λ y → e y x) v (e′ x)) → SubstVal (λ y → Fun τ₁ τ₂ (e y)) v (Fun τ₁ τ₂ e′)

  data Subst {var : typ → Set} : {σ τ α β : typ} → (var σ → term[ var ] τ cps[ α , β ]) → value[ var ] σ →
                                 term[ var ] τ cps[ α , β ] → Set where
    sVal   : ∀ {σ τ α v w′} {w : var σ → value[ var ] τ} → SubstVal w v w′ → Subst (λ y → Val {α = α} (w y)) v (Val w′)
    sApp   : ∀ {σ τ₁ τ₂ α β γ δ v e₁′ e₂ e₂′} {e₁ : var σ → term[ var ] (τ₁ ⇒ τ₂ cps[ α , β ]) cps[ γ , δ ]} →
             Subst e₁ v e₁′ → Subst e₂ v e₂′ → Subst (λ y → NonVal (App (e₁ y) (e₂ y))) v (NonVal (App e₁′ e₂′))
    sReset : ∀ {σ γ τ α v e′} {e : var σ → term[ var ] γ cps[ γ , τ ]} →
             Subst e v e′ → Subst (λ y → NonVal (Reset γ τ α (e y))) v (NonVal (Reset γ τ α e′))

module _ {var : typ → Set} where
  data frame : (τ α β τ′ α′ β′ : typ) → Set where
    App₁ : ∀ {τ₁ τ₂ α β γ δ} → term[ var ] τ₁ cps[ β , γ ] → frame (τ₁ ⇒ τ₂ cps[ α , β ]) γ δ τ₂ α δ
    App₂ : ∀ {τ₁ τ₂ α β γ} → value[ var ] (τ₁ ⇒ τ₂ cps[ α , β ]) → frame τ₁ β γ τ₂ α γ

  frame-plug : ∀ {τ α β τ′ α′ β′} → frame τ α β τ′ α′ β′ → term[ var ] τ cps[ α , β ] → term[ var ] τ′ cps[ α′ , β′ ]
  frame-plug (App₁ e₂) e₁ = NonVal (App e₁ e₂)
  frame-plug (App₂ v)  e₂ = NonVal (App (Val v) e₂)

  data context : (τ α β τ′ α′ β′ : typ) → Set where
    Hole  : ∀ {τ α β} → context τ α β τ α β
    Frame : ∀ {τ α β τ′ α′ β′ τ″ α″ β″} → frame τ′ α′ β′ τ″ α″ β″ → context τ α β τ′ α′ β′ → context τ α β τ″ α″ β″

  plug : ∀ {τ α β τ′ α′ β′} → context τ α β τ′ α′ β′ → term[ var ] τ cps[ α , β ] → term[ var ] τ′ cps[ α′ , β′ ]
  plug Hole        e = e
  plug (Frame f c) e = frame-plug f (plug c e)

  data same-frame {δ δ′ : typ} : ∀ {τ α τ′ α′} → frame τ α δ τ′ α′ δ → frame τ α δ′ τ′ α′ δ′ → Set where
    App₁ : ∀ {τ₁ τ₂ α β γ} (e : term[ var ] τ₁ cps[ β , γ ]) → same-frame (App₁ {τ₂ = τ₂} {α} e) (App₁ e)
    App₂ : ∀ {τ₁ τ₂ α β} (v : value[ var ] (τ₁ ⇒ τ₂ cps[ α , β ])) → same-frame (App₂ v) (App₂ v)

  data same {τ α δ δ′ : typ} : ∀ {τ′ α′} → context τ α δ τ′ α′ δ → context τ α δ′ τ′ α′ δ′ → Set where
    Hole  : same Hole Hole
    Frame : ∀ {τ′ α′ τ″ α″ f′ c′} {f : frame τ′ α′ δ τ″ α″ δ} {c : context τ α δ τ′ α′ δ} →
            same-frame f f′ → same c c′ → same (Frame f c) (Frame f′ c′)

  data Reduce : {τ α β : typ} → term[ var ] τ cps[ α , β ] → term[ var ] τ cps[ α , β ] → Set where
    RBeta  : ∀ {τ₁ τ₂ α β} (e : var τ₁ → term[ var ] τ₂ cps[ α , β ]) v e′ → Subst e v e′ →
             Reduce (NonVal (App (Val (Fun τ₁ τ₂ e)) (Val v))) e′
    RReset : ∀ {τ α} (v : value[ var ] τ) → Reduce (NonVal (Reset τ τ α (Val v))) (Val v)
    RShift : ∀ {τ α δ γ γ′ β ε} (c : context τ α β γ′ γ′ β) (c′ : context τ α α γ′ γ′ α) → same c c′ →
             (v : value[ var ] ((τ ⇒ α cps[ δ , δ ]) ⇒ γ cps[ γ , β ])) →
             Reduce (NonVal (Reset γ′ β ε (plug c (NonVal (App (Val Shift) (Val v))))))
                    (NonVal (Reset γ β ε (NonVal (App (Val v)
                      (Val (Fun τ α λ y → NonVal (Reset γ′ α δ (plug c′ (Val (Var y))))))))))
    RFrame : ∀ {τ α β τ′ α′ β′ e e′} (f : frame τ α β τ′ α′ β′) → Reduce e e′ → Reduce (frame-plug f e) (frame-plug f e′)
    RFun   : ∀ {τ₁ τ₂ α β γ} {e e′ : var τ₁ → term[ var ] τ₂ cps[ α , β ]} → (∀ x → Reduce (e x) (e′ x)) →
             Reduce (Val {α = γ} (Fun τ₁ τ₂ e)) (Val (Fun τ₁ τ₂ e′))
    RInside : ∀ {γ τ α e e′} → Reduce e e′ → Reduce (NonVal (Reset γ τ α e)) (NonVal (Reset γ τ α e′))

  Reduce* : {τ α β : typ} → term[ var ] τ cps[ α , β ] → term[ var ] τ cps[ α , β ] → Set
  Reduce* = Star Reduce
