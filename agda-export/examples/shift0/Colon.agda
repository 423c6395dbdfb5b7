{-# OPTIONS --rewriting #-}

-- The colon translation (figure 10) and its substitution lemmas.
module Colon where

open import Agda.Builtin.Equality
open import Agda.Builtin.Equality.Rewrite
open import Types
open import Direct as D
open import Cps as C

-- `apply` is the figure's cases for an application whose function is a value already.
value : D.Value var τ → C.Value var τ
colon : D.Term var τ A B → Cont var Δ₁ τ A → Meta var Δ₁ B Δ C → C.Term var Δ C
apply : C.Value var (τ₁ ⇒ τ₂ [ A , B ]) → D.Term var τ₁ B C → Cont var Δ₁ τ₂ A → Meta var Δ₁ C Δ D →
        C.Term var Δ D
value (Var x)   = Var x
value (Num n)   = Num n
value True      = True
value False     = False
value (Fun M)   = Fun λ x → colon (M x) KVar GVar
value (Shift i) = Shift i
value Shift0    = Shift0
colon (Val V)        K H = Ret K (value V) H
colon (Val V ∙ N)    K H = apply (value V) N K H
colon (NonVal P ∙ N) K H = colon (NonVal P) (KLam λ x → apply (Var x) N K GVar) H
colon (bind M N)     K H = colon M (KLam λ x → colon (N x) K GVar) H
colon (reset i M)    K H = colon M (KId i) (GCons K H)
apply F (Val W)    K H = App F (value W) K H
apply F (NonVal Q) K H = colon (NonVal Q) (KLam λ y → App F (Var y) K GVar) H

constant : {W : D.Value var τ} → D.Constant W → C.Constant (value W)
constant cVar    = cVar
constant cNum    = cNum
constant cTrue   = cTrue
constant cFalse  = cFalse
constant cShift  = cShift
constant cShift0 = cShift0

-- Lemma 1.
value-subst : ∀ {W : var τ → D.Value var τ₁} {V W′} →
  D.SubstV W V W′ → C.SubstV (λ y → value (W y)) (value V) (value W′)
colon-subst : ∀ {M : var τ → D.Term var τ₁ A B} {K} {H : var τ → Meta var Δ₁ B Δ C} {V M′ K′ H′} →
  D.Subst M V M′ → SubstK K (value V) K′ → SubstG H (value V) H′ →
  C.Subst (λ y → colon (M y) (K y) (H y)) (value V) (colon M′ K′ H′)
apply-subst : ∀ {F : var τ → C.Value var (τ₁ ⇒ τ₂ [ A , B ])} {N K} {H : var τ → Meta var Δ₁ C Δ D}
  {V F′ N′ K′ H′} →
  C.SubstV F (value V) F′ → D.Subst N V N′ → SubstK K (value V) K′ → SubstG H (value V) H′ →
  C.Subst (λ y → apply (F y) (N y) (K y) (H y)) (value V) (apply F′ N′ K′ H′)
value-subst same      = same
value-subst (other c) = other (constant c)
value-subst (sFun s)  = sFun λ x → colon-subst (s x) sKVar sGVar
colon-subst (sVal v)              c g = sRet c (value-subst v) g
colon-subst (sApp (sVal v) n)     c g = apply-subst (value-subst v) n c g
colon-subst (sApp p@(sApp _ _) n) c g = colon-subst p (sKLam λ x → apply-subst (other cVar) n c sGVar) g
colon-subst (sApp p@(sLet _ _) n) c g = colon-subst p (sKLam λ x → apply-subst (other cVar) n c sGVar) g
colon-subst (sApp p@(sReset _) n) c g = colon-subst p (sKLam λ x → apply-subst (other cVar) n c sGVar) g
colon-subst (sLet m n)            c g = colon-subst m (sKLam λ x → colon-subst (n x) c sGVar) g
colon-subst (sReset m)            c g = colon-subst m sKId (sGCons c g)
apply-subst f (sVal w)     c g = sApp f (value-subst w) c g
apply-subst f q@(sApp _ _) c g = colon-subst q (sKLam λ y → sApp f (other cVar) c sGVar) g
apply-subst f q@(sLet _ _) c g = colon-subst q (sKLam λ y → sApp f (other cVar) c sGVar) g
apply-subst f q@(sReset _) c g = colon-subst q (sKLam λ y → sApp f (other cVar) c sGVar) g

-- Lemma 2.
colon-withK : ∀ (M : D.Term var τ A B) {K : Cont var Δ α A₀} {J : Cont var Δ₁ τ A} {J′ : Cont var Δ₂ τ A} {H H′} →
  WithKˢ K {C = C} J H J′ H′ → WithK K (colon M J H) (colon M J′ H′)
apply-withK : ∀ {F : C.Value var (τ₁ ⇒ τ₂ [ A , B ])} (N : D.Term var τ₁ B C) {K : Cont var Δ α A₀}
  {J : Cont var Δ₁ τ₂ A} {J′ : Cont var Δ₂ τ₂ A} {H H′} →
  WithKˢ K {C = D} J H J′ H′ → WithK K (apply F N J H) (apply F N J′ H′)
colon-withK (Val V)        w           = kRet w
colon-withK (Val V ∙ N)    w           = apply-withK N w
colon-withK (NonVal P ∙ N) (last w)    = colon-withK (NonVal P) (last (kLam λ x → apply-withK N (last w)))
colon-withK (NonVal P ∙ N) (further w) = colon-withK (NonVal P) (further w)
colon-withK (bind M N)     (last w)    = colon-withK M (last (kLam λ x → colon-withK (N x) (last w)))
colon-withK (bind M N)     (further w) = colon-withK M (further w)
colon-withK (reset i M)    w           = colon-withK M (further w)
apply-withK (Val W)    w           = kApp w
apply-withK (NonVal Q) (last w)    = colon-withK (NonVal Q) (last (kLam λ y → kApp (last w)))
apply-withK (NonVal Q) (further w) = colon-withK (NonVal Q) (further w)

-- Lemma 3. Once proved, it becomes a rule of computation.
colon-withG : (M : D.Term var τ A B) (K : Cont var Δ₂ τ A) (H : Meta var Δ₂ B Δ₁ C) (H′ : Meta var Δ₁ C Δ D) →
  withG (colon M K H) H′ ≡ colon M K (H ++ H′)
apply-withG : (F : C.Value var (τ₁ ⇒ τ₂ [ A , B ])) (N : D.Term var τ₁ B C) (K : Cont var Δ₂ τ₂ A)
  (H : Meta var Δ₂ C Δ₁ D) (H′ : Meta var Δ₁ D Δ G) → withG (apply F N K H) H′ ≡ apply F N K (H ++ H′)
colon-withG (Val V)        K H H′ = refl
colon-withG (Val V ∙ N)    K H H′ = apply-withG (value V) N K H H′
colon-withG (NonVal P ∙ N) K H H′ = colon-withG (NonVal P) _ H H′
colon-withG (bind M N)     K H H′ = colon-withG M _ H H′
colon-withG (reset i M)    K H H′ = colon-withG M (KId i) (GCons K H) H′
apply-withG F (Val W)    K H H′ = refl
apply-withG F (NonVal Q) K H H′ = colon-withG (NonVal Q) _ H H′

{-# REWRITE colon-withG apply-withG #-}
