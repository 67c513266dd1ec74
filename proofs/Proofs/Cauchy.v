(** Lemmas cauchy-determinant and frobenius-determinant. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Matrices Minors.
From Certify.Proofs Require Import Common MinorsPivot.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** * Cauchy's matrices *)

Section Cauchy.
Variable F : fieldType.
Implicit Types a b c e : F * F.

Lemma det2_same a : det2 a a = 0.
Proof. by rewrite /det2 mulrC subrr. Qed.

(** Cramer's rule writes c in terms of a and b, and det(·, e) is linear. *)
Lemma pluecker a b c e : det2 a b * det2 c e = det2 a c * det2 b e - det2 b c * det2 a e.
Proof.
have cramer1 : det2 a b * c.1 = det2 a c * b.1 - det2 b c * a.1.
  rewrite !mulrBl [b.1 * c.2 * _]mulrC [a.1 * (_ * _)]mulrA (mulrAC a.1 b.1).
  by rewrite [RHS]addrC opprB addrA subrK (mulrAC a.2) -[a.1 * _ * _]mulrA (mulrC a.1).
have cramer2 : det2 a b * c.2 = det2 a c * b.2 - det2 b c * a.2.
  rewrite !mulrBl [b.2 * c.1 * _]mulrC [a.2 * (_ * _)]mulrA (mulrAC a.2 b.2).
  by rewrite opprB addrA subrK (mulrAC a.1) -[a.2 * _ * _]mulrA (mulrC a.2).
rewrite [det2 c e]/det2 [det2 b e]/det2 [det2 a e]/det2.
move: (det2 a b) (det2 a c) (det2 b c) cramer1 cramer2 => ab ac bc cramer1 cramer2.
by rewrite !mulrBr !mulrA cramer1 cramer2 !mulrBl !opprD addrACA.
Qed.

Lemma independent_sub n s (u : 'I_n -> F * F) (f : 'I_s -> 'I_n) :
  injective f -> pairwise_independent u -> pairwise_independent (u \o f).
Proof. by move=> f_inj apart i j ij; apply: apart; rewrite inj_eq. Qed.

(** By induction on the size. Eliminating the first unknown leaves a smaller system of the same
    form, in the rescaled unknowns w'. *)
Lemma cauchy_kernel s (u v : 'I_s -> F * F) (A : 'I_s -> 'I_s -> F) (w : 'I_s -> F) :
  pairwise_independent u -> pairwise_independent v ->
  (forall i j, A i j * det2 (u i) (v j) = 1) ->
  (forall i, \sum_j w j * A i j = 0) -> forall j, w j = 0.
Proof.
elim: s => [|s IH] in u v A w * => u_apart v_apart form Aw; first by case.
have A0 i j : A i j != 0.
  by apply: contra_eq_neq (form i j) => ->; rewrite mul0r eq_sym oner_neq0.
pose S := @lift s.+1 ord0; pose w' j := w j * det2 (v ord0) (v j) * A ord0 j.
have eliminate i j : det2 (u ord0) (u i) * (w' j * A i j) =
    det2 (u ord0) (v ord0) * (w j * A ord0 j) - det2 (u i) (v ord0) * (w j * A i j).
  rewrite /w' [w j * _]mulrC -!mulrA mulrA pluecker mulrBl -!mulrA.
  congr (_ * _ - _ * _); rewrite mulrCA; congr (_ * _).
    by rewrite mulrC -mulrA form mulr1.
  by rewrite mulrCA mulrA form mul1r.
have smaller i : \sum_j w' (S j) * A (S i) (S j) = 0.
  have /eqP : det2 (u ord0) (u (S i)) * (\sum_j w' j * A (S i) j) = 0.
    by rewrite mulr_sumr (eq_bigr _ (fun j _ => eliminate _ j)) sumrB -!mulr_sumr !Aw !mulr0 subrr.
  rewrite mulf_eq0 (negPf (u_apart _ _ (neq_lift _ _))) /= big_ord_recl.
  by rewrite {1}/w' det2_same mulr0 !mul0r add0r => /eqP.
have later0 j : w (S j) = 0.
  have /eqP : w' (S j) = 0.
    have sub := independent_sub (@lift_inj s.+1 ord0).
    exact: (IH _ _ _ _ (sub _ u_apart) (sub _ v_apart) (fun i l => form (S i) (S l)) smaller).
  by rewrite !mulf_eq0 (negPf (A0 _ _)) (negPf (v_apart _ _ (neq_lift _ _))) !orbF => /eqP.
move=> j; case: (unliftP ord0 j) => [l|] ->; first exact: later0.
have /eqP := Aw ord0; rewrite big_ord_recl big1 => [|l _]; last by rewrite later0 mul0r.
by rewrite addr0 mulf_eq0 (negPf (A0 _ _)) orbF => /eqP.
Qed.

Lemma dependent_slopes a b : a != (0, 0) -> b != (0, 0) -> det2 a b == 0 -> slope a = slope b.
Proof.
case: a b => [a1 a2] [b1 b2]; rewrite /slope subr_eq0 !xpair_eqE /=.
have [->|a0] := eqVneq a1 0; have [->|b0] := eqVneq b1 0 => //= a20 b20.
- by rewrite mul0r eq_sym mulf_eq0 (negPf a20) (negPf b0).
- by rewrite mulr0 mulf_eq0 (negPf a0) (negPf b20).
by rewrite eq_sym (mulrC a1) -eqr_div // => /eqP->.
Qed.
End Cauchy.

Theorem cauchy_determinant : cauchy_determinant_statement.
Proof.
split=> [F r c A u v u_apart v_apart form s f g f_inj g_inj|F n u u0 slopes i j].
  apply: det_by_kernel => w.
  apply: cauchy_kernel (independent_sub f_inj u_apart) (independent_sub g_inj v_apart) _ => i j.
  by rewrite mxE form.
by apply: contra => /(dependent_slopes (u0 i) (u0 j))/slopes->.
Qed.

(** * Frobenius's matrices *)

Section Frobenius.
Variables (E : fieldType) (k : nat) (x y w : 'I_k -> E) (t : E).
Hypotheses (x_inj : injective x) (y_inj : injective y) (apart : forall i j, x i != y j).
Hypotheses (t1 : t != 1) (products : \prod_i x i != t * \prod_j y j).
Hypothesis relation : forall i, \sum_j w j * ((x i - t * y j) / (x i - y j)) = 0.

Let term j : {poly E} := ('X - (t * y j)%:P) * \prod_(l | l != j) ('X - (y l)%:P).
Let P : {poly E} := \prod_i ('X - (x i)%:P).

Lemma termE j z : (term j).[z] = (z - t * y j) * \prod_(l | l != j) (z - y l).
Proof.
by rewrite hornerM hornerXsubC horner_prod; congr (_ * _); apply: eq_bigr => l; rewrite hornerXsubC.
Qed.

Lemma PE z : P.[z] = \prod_i (z - x i).
Proof. by rewrite horner_prod; apply: eq_bigr => l; rewrite hornerXsubC. Qed.

(** Both are monic of degree k. *)
Lemma size_difference j : (size (term j - P)%R <= k)%N.
Proof.
have monic_k (z : 'I_k -> E) n : (k <= n)%N -> (\prod_i ('X - (z i)%:P))`_n = (n == k)%:R.
  have size_k : size (\prod_i ('X - (z i)%:P)) = k.+1.
    by rewrite -big_enum size_prod_XsubC size_enum_ord.
  rewrite leq_eqVlt => /predU1P[<-|k_n]; last by rewrite gtn_eqF // nth_default ?size_k.
  by have /monicP := monic_prod_XsubC (index_enum _) predT z; rewrite lead_coefE size_k eqxx.
have -> : term j = \prod_l ('X - (if l == j then t * y j else y l)%:P).
  by rewrite [RHS](bigD1 j) //= eqxx; congr (_ * _); apply: eq_bigr => l /negPf->.
by apply/leq_sizeP => n k_n; rewrite coefB !monic_k // subrr.
Qed.

(** The difference of the two sides has degree below k, and vanishes at the k points x. *)
Lemma interpolation z : \sum_j w j * (term j).[z] = (\sum_j w j) * P.[z].
Proof.
pose d := \sum_j w j *: (term j - P).
have dE z' : d.[z'] = \sum_j w j * (term j).[z'] - (\sum_j w j) * P.[z'].
  rewrite horner_sum mulr_suml -sumrB; apply: eq_bigr => j _.
  by rewrite hornerZ hornerD hornerN mulrBr.
suff d0 : d = 0 by apply/subr0_eq; rewrite -dE d0 horner0.
apply: (@roots_geq_poly_eq0 _ _ (codom x)); first 1 last.
- by rewrite map_inj_uniq ?enum_uniq.
- rewrite size_codom card_ord (leq_trans (size_sum _ _ _)) //; apply/bigmax_leqP => j _.
  exact: leq_trans (size_scale_leq _ _) (size_difference j).
apply/allP => _ /codomP[i ->]; rewrite /root dE PE [\prod_l _](bigD1 i) //= subrr mul0r mulr0 subr0.
rewrite -[X in _ == X](mul0r (\prod_l (x i - y l))) -[X in _ == X * _](relation i) mulr_suml.
apply/eqP/eq_bigr => j _; rewrite termE [in RHS](bigD1 j) //= -!mulrA mulKf //.
by rewrite subr_eq0.
Qed.

(** This is the value at 0. *)
Lemma weights_sum : \sum_j w j = 0.
Proof.
have at0 (z : 'I_k -> E) : \prod_i (0 - z i) = (-1) ^+ k * \prod_i z i.
  by rewrite (eq_bigr _ (fun i _ => sub0r (z i))) prodrN card_ord.
have term0 j : (term j).[0] = (-1) ^+ k * (t * \prod_l y l).
  by rewrite termE mulrCA -at0 [in RHS](bigD1 j) //= mulrA mulrBr mulr0.
have := interpolation 0; under eq_bigr do rewrite term0.
rewrite -mulr_suml PE at0 => /esym/eqP; rewrite -subr_eq0 -!mulrBr !mulf_eq0 signr_eq0 subr_eq0.
by rewrite (negPf products) !orbF => /eqP.
Qed.

(** This is the value at y j. *)
Lemma weight_off_zero j : y j != 0 -> w j = 0.
Proof.
move=> y0; have := interpolation (y j); rewrite weights_sum mul0r (bigD1 j) //= big1 => [|l lj].
  move/eqP; rewrite addr0 termE -{1}[y j]mul1r -mulrBl !mulf_eq0 subr_eq0 (eq_sym 1).
  rewrite (negPf t1) (negPf y0) /= => /orP[/eqP //|/prodf_eq0[l lj]].
  by rewrite subr_eq0 (inj_eq y_inj) eq_sym (negPf lj).
by rewrite termE (bigD1 j) 1?eq_sym //= subrr mul0r !mulr0.
Qed.

Lemma frobenius_kernel j : w j = 0.
Proof.
have [y0|/weight_off_zero//] := eqVneq (y j) 0.
rewrite -weights_sum (bigD1 j) //= big1 ?addr0 // => l lj.
by rewrite weight_off_zero // -y0 inj_eq.
Qed.
End Frobenius.

Theorem frobenius_determinant : frobenius_determinant_statement.
Proof.
move=> F E embed r c A N x u y v t a b x_inj y_inj apart u0 v0 t1 form xN yN powers.
move=> [|k] f g f_inj g_inj; first by rewrite det_mx00 oner_neq0.
have products : \prod_i x (f i) != t * \prod_j y (g j).
  have /powers : (1 <= k.+1 <= minn r c)%N by rewrite leq_min (lines_fit f_inj) (lines_fit g_inj).
  apply: contra_neq => /(congr1 (fun z => z ^+ N)); rewrite exprMn -!prodrXl.
  by rewrite (eq_bigr _ (fun i _ => xN _)) (eq_bigr _ (fun j _ => yN _)) !prodr_const card_ord.
rewrite -(fmorph_eq0 embed) -det_map_mx; apply: det_by_kernel => w Aw j.
apply: (mulIf (v0 (g j))); rewrite mul0r; move: j.
apply: frobenius_kernel (inj_comp x_inj f_inj) (inj_comp y_inj g_inj) _ t1 products _ => [i j|i] /=.
  exact: apart.
apply: (mulfI (u0 (f i))); rewrite mulr0 -[RHS](Aw i) mulr_sumr; apply: eq_bigr => j _.
rewrite !mxE mulrCA -mulrA; congr (_ * _).
by rewrite mulrCA !mulrA -form mulfK // subr_eq0.
Qed.
