(** pairing-tree: the ring Z[omega], its primes over p, and the step from a tree to the code. *)
From mathcomp Require Import all_ssreflect all_algebra cyclotomic.
From Certify.Statements Require Import Zfr Pairing.
From Certify.Proofs Require Import PairingTree PairingCriterion.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** * Values of polynomials *)
Section Values.
Variables (R : comRingType) (x : R).

Lemma value_is_rmorphism : rmorphism (value_at x).
Proof.
split=> [f g|]; first by rewrite /value_at rmorphB hornerD hornerN.
by split=> [f g|]; rewrite /value_at ?rmorphM ?hornerM // rmorph1 hornerC.
Qed.
Canonical value_additive := Additive value_is_rmorphism.
Canonical value_rmorphism := RMorphism value_is_rmorphism.

Lemma valueX : value_at x 'X = x.
Proof. by rewrite /value_at map_polyX hornerX. Qed.

Lemma map_value (R' : comRingType) (P : {rmorphism R -> R'}) f :
  P (value_at x f) = value_at (P x) f.
Proof.
rewrite /value_at -horner_map -map_poly_comp; congr _.[_].
by apply: eq_map_poly => c; rewrite /= rmorph_int.
Qed.

Lemma prod_values r : (0 < r)%N -> \prod_(d <- divisors r) value_at x 'Phi_d = x ^+ r - 1.
Proof. by move=> r0; rewrite -rmorph_prod prod_Cyclotomic // rmorphB rmorphX rmorph1 /= valueX. Qed.

Lemma Phi_root_order r : (0 < r)%N -> value_at x 'Phi_r = 0 -> x ^+ r = 1.
Proof.
move=> r0 zero; apply/subr0_eq; rewrite -prod_values // (big_rem r) ?divisors_id //=.
by rewrite zero mul0r.
Qed.
End Values.

(** w is a root of Phi_d for some divisor d of r. Then w^d = 1, so d is r. *)
Lemma primitive_is_Phi_root (F : fieldType) r (w : F) :
  r.-primitive_root w -> value_at w 'Phi_r = 0.
Proof.
move=> prim; have r0 := prim_order_gt0 prim; have /eqP := prod_values w r0.
rewrite (prim_expr_order prim) subrr prodf_seq_eq0 => /hasP[d].
rewrite -dvdn_divisors //= => dr /eqP zero; suff /eqP-> : r == d by [].
by rewrite eqn_dvd dr (prim_order_dvd prim) (Phi_root_order (dvdn_gt0 r0 dr) zero) eqxx.
Qed.

(** * Z[x] / Phi_r *)
Section Quotient.
Variable r : nat.
Hypothesis r0 : (0 < r)%N.
Local Open Scope quotient_scope.

Definition Phi_multiples : {pred {poly int}} := fun f => 'Phi_r %| f.

Lemma Phi_multiples_closed : idealr_closed Phi_multiples.
Proof.
split=> [||a u v Pu Pv]; [exact: dvdp0 | | exact: dvdp_add (dvdp_mull a Pu) Pv].
by rewrite [_ \in _]dvdp1 size_Cyclotomic eqSS -lt0n totient_gt0.
Qed.

Fact Phi_multiples_key : pred_key Phi_multiples. Proof. by []. Qed.
Let additive := GRing.Pred.Add Phi_multiples_key (idealr_closedB Phi_multiples_closed).
Let group := GRing.Pred.Zmod additive (idealr_closedB Phi_multiples_closed).
Let ideal := MkIdeal group Phi_multiples_closed.
Let O := [comRingType of {ideal_quot (KeyedPred ideal)}].

Lemma quotient_is_Z_omega : exists (O : comRingType) (omega : O), is_Z_omega r omega.
Proof.
pose class : {rmorphism {poly int} -> O} :=
  pi_rmorphism (Quotient.rquot_ringQuotType (KeyedPred ideal)).
have classE f : value_at (class 'X) f = class f.
  rewrite -map_value -[in RHS](comp_polyXr f); congr (class _.[_]); apply: eq_map_poly => c.
  by rewrite -[in RHS](intz c) rmorph_int.
exists O, (class 'X); split=> [a|f]; first by exists (repr a); rewrite classE /= reprK.
have zeroE : (class f == 0) = ('Phi_r %| f).
  by rewrite -(rmorph0 class) -Quotient.idealrBE subr0.
rewrite classE (rwP eqP) zeroE; apply: iff_sym; apply: rwP.
exact/Pdiv.IdomainMonic.dvdpP/Cyclotomic_monic.
Qed.
End Quotient.

(** * The primes over p *)
Section Primes.
Variables (r : nat) (O : comRingType) (omega : O).
Hypothesis Z_omega : is_Z_omega r omega.

Lemma omega_order : (0 < r)%N -> omega ^+ r = 1.
Proof. by move/Phi_root_order; apply; apply/Z_omega.2; exists 1; rewrite mul1r. Qed.

(** Write a as f(omega), and take f(w). Another f differs by a multiple of Phi_r. *)
Lemma reduction_exists (F : fieldType) (w : F) : r.-primitive_root w ->
  exists P : {rmorphism O -> F}, forall f, P (value_at omega f) = value_at w f.
Proof.
move=> prim; have [onto kernel] := Z_omega.
have written a : exists f, a == value_at omega f by have [f ->] := onto a; exists f.
pose P a := value_at w (xchoose (written a)).
have PE f : P (value_at omega f) = value_at w f.
  have := xchooseP (written (value_at omega f)); rewrite eq_sym -subr_eq0 -rmorphB.
  case/eqP/kernel => g E; apply/subr0_eq.
  by rewrite /P -rmorphB E rmorphM /= (primitive_is_Phi_root prim) mulr0.
suff morphism : rmorphism P by exists (RMorphism morphism).
split=> [a b|]; first by have [[f ->] [g ->]] := (onto a, onto b); rewrite -rmorphB !PE rmorphB.
split=> [a b|]; first by have [[f ->] [g ->]] := (onto a, onto b); rewrite -rmorphM !PE rmorphM.
by rewrite -(rmorph1 (value_rmorphism omega)) PE rmorph1.
Qed.
End Primes.

Lemma one_prime : one_prime_for_each_root.
Proof.
move=> r O omega p w Z_omega /(reduction_exists Z_omega)[P PE].
exists P; split=> // [|Q Qw a]; first by have := PE 'X; rewrite !valueX.
by have [f ->] := Z_omega.1 a; rewrite PE map_value Qw.
Qed.

Lemma roots_listed : roots_are_listed.
Proof.
move=> p r w rp prim_2; have prim := dvdn_prim_root prim_2 rp.
split=> [prim_w|[a [_ prime_to_r ->]]]; last by rewrite exprM prim_root_exp_coprime.
have [a wE] := prim_rootP prim (prim_expr_order prim_w).
by exists a; rewrite exprM -(prim_root_exp_coprime _ prim) -wE.
Qed.

Lemma tree_mds : tree_proves_mds.
Proof.
move=> n O omega p nodes F r_gt2 Z_omega pp rp prim_2 charF tree root.
have prim := dvdn_prim_root prim_2 rp; have [P [Pw _ _]] := one_prime Z_omega prim.
have [criterion _ _ _] := pairing_criterion pp r_gt2 rp prim_2 prim charF.
have [_ _ _ _ /(_ _ tree)[_ good]] := any_ring r_gt2 (omega_order Z_omega isT) pp.
by apply/criterion; rewrite -Pw; apply: good; rewrite // /is_over Pw.
Qed.

Theorem pairing_tree : pairing_tree_statement.
Proof. exact: And5 any_ring quotient_is_Z_omega one_prime roots_listed tree_mds. Qed.
