(** Absolute determinants of matrices indexed by finite sets.

    The absolute value does not depend on the order of the rows and columns, so matrices can be
    indexed by pairs and sums, and no sign needs to be followed. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra algC.
From Certify.Statements Require Import Zfr.
From Certify.Proofs Require Import Common.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Set Default Proof Using "All".
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * Finite sets and sums *)

Lemma ord_bij (T : finType) n : #|T| = n -> exists f : 'I_n -> T, bijective f.
Proof. by move<-; exists enum_val; apply: enum_val_bij. Qed.

Lemma bij_card (T U : finType) (f : T -> U) : bijective f -> #|T| = #|U|.
Proof.
by case=> g /can_inj/leq_card a /can_inj/leq_card b; apply/eqP; rewrite eqn_leq a b.
Qed.

Lemma sum_pair (R : zmodType) (T U : finType) (f : T * U -> R) :
  \sum_x f x = \sum_x \sum_y f (x, y).
Proof. by rewrite pair_bigA; apply: eq_bigr; case. Qed.

(** * Rules for the absolute determinant *)

(** The matrix determinant lemma, from two factorisations of one block matrix. *)
Lemma det_rank1 (R : comRingType) n (u : 'cV[R]_n) v : \det (1%:M + u *m v) = 1 + (v *m u) 0 0.
Proof.
have: block_mx 1%:M 0 v 1%:M *m block_mx (1%:M + u *m v) u 0 1%:M
    = block_mx 1%:M u 0 (1%:M + v *m u) *m block_mx 1%:M 0 v 1%:M.
  rewrite !mulmx_block !(mul1mx, mulmx1, mul0mx, mulmx0, addr0, add0r).
  by rewrite mulmxDr mulmxDl mulmx1 mul1mx mulmxA [v *m u + _]addrC.
move/(congr1 determinant); rewrite !det_mulmx !det_lblock !det_ublock !det1 !mul1r !mulr1 => ->.
by rewrite det_mx11 mxE [in X in X + _]mxE.
Qed.

Section Adet.
Variable R : numFieldType.
Implicit Types T U V : finType.

Definition adet T U (A : T -> U -> R) := absdet (mx_of A).

Lemma absdet_sub m m' n (A : 'M[R]_(m, m')) (f : 'I_n -> _) (g : 'I_n -> _) :
  bijective f -> bijective g -> absdet A = `|\det (\matrix_(i, j) A (f i) (g j))|.
Proof.
move=> bf bg; move: (bij_card bf) (bij_card bg); rewrite !card_ord => nm nm'; subst m m'.
have -> : \matrix_(i, j) A (f i) (g j) =
    row_perm (perm (bij_inj bf)) (col_perm (perm (bij_inj bg)) A).
  by apply/matrixP=> i j; rewrite !mxE !permE.
rewrite /absdet conform_mx_id row_permE col_permE !det_mulmx !det_perm.
by rewrite !normrM !normr_sign mul1r mulr1.
Qed.

(** Any numbering of the rows and columns will do. Each rule below picks its own. *)
Lemma adetE T U (A : T -> U -> R) n (f : 'I_n -> T) (g : 'I_n -> U) :
  bijective f -> bijective g -> adet A = `|\det (\matrix_(i, j) A (f i) (g j))|.
Proof.
move=> /(bij_comp (enum_rank_bij _)) bf /(bij_comp (enum_rank_bij _)) bg.
rewrite /adet (absdet_sub _ bf bg).
by congr `|\det _|; apply/matrixP=> i j; rewrite !mxE /= !enum_rankK.
Qed.

Lemma eq_adet T U (A B : T -> U -> R) : A =2 B -> adet A = adet B.
Proof. by move=> AB; congr absdet; apply/matrixP=> i j; rewrite !mxE. Qed.

Lemma adet_ord n (A : 'I_n -> 'I_n -> R) : adet A = `|\det (\matrix_(i, j) A i j)|.
Proof. by apply: (@adetE _ _ _ _ id id); exists id. Qed.

Lemma adet_reindex T U T' U' (A : T -> U -> R) (B : T' -> U' -> R) f g :
  bijective f -> bijective g -> #|T'| = #|U'| -> (forall x y, A (f x) (g y) = B x y) ->
  adet A = adet B.
Proof.
move=> bf bg /ord_bij[a ba] E; have [b bb] := ord_bij (erefl #|U'|).
rewrite (adetE _ ba bb) (adetE _ (bij_comp bf ba) (bij_comp bg bb)).
by congr `|\det _|; apply/matrixP=> i j; rewrite !mxE /= E.
Qed.

(** A product of square matrices. *)
Lemma adet_mul T U V (A : T -> U -> R) (B : U -> V -> R) C :
  #|T| = #|U| -> #|V| = #|U| -> (forall x z, C x z = \sum_y A x y * B y z) ->
  adet C = adet A * adet B.
Proof.
move=> /ord_bij[a ba] /ord_bij[c bc] E; have [b bb] := ord_bij (erefl #|U|).
rewrite (adetE _ ba bc) (adetE _ ba bb) (adetE _ bb bc) -normrM -det_mulmx.
congr `|\det _|; apply/matrixP=> i j; rewrite !mxE E (reindex b) /=; last exact: onW_bij.
by apply: eq_bigr => k _; rewrite !mxE.
Qed.

(** A block triangular matrix. *)
Lemma adet_sum T U (A : T + U -> T + U -> R) : (forall x y, A (inr x) (inl y) = 0) ->
  adet A = adet (fun x y => A (inl x) (inl y)) * adet (fun x y => A (inr x) (inr y)).
Proof.
move=> A0; have [a ba] := ord_bij (erefl #|T|); have [b bb] := ord_bij (erefl #|U|).
pose f i := match split i with inl x => inl (a x) | inr y => inr (b y) end.
have bf : bijective f.
  apply: inj_card_bij; last by rewrite card_sum card_ord.
  move=> i j E; apply: (can_inj splitK); move: E; rewrite /f.
  by case: (split i) (split j) => x [] y //= [] => [/(bij_inj ba)|/(bij_inj bb)] ->.
rewrite (adetE _ bf bf) (adetE _ ba ba) (adetE _ bb bb) -normrM.
rewrite -(det_ublock _ (\matrix_(i, j) A (inl (a i)) (inr (b j)))).
congr `|\det _|; apply/matrixP=> i j; rewrite !mxE /f.
by case: (split i) => x; rewrite !mxE; case: (split j) => y; rewrite !mxE.
Qed.

(** A block diagonal matrix, with the blocks [A j]. *)
Lemma adet_block n T (A : 'I_n -> T -> T -> R) :
  adet (fun x y : 'I_n * T => (x.1 == y.1)%:R * A x.1 x.2 y.2) = \prod_j adet (A j).
Proof.
elim: n A => [|n IH] A.
  have [|f bf] := @ord_bij [finType of 'I_0 * T] 0; first by rewrite card_prod card_ord.
  by rewrite (adetE _ bf bf) det_mx00 normr1 big_ord0.
pose f (x : T + 'I_n * T) : 'I_n.+1 * T :=
  match x with inl t => (ord0, t) | inr y => (lift ord0 y.1, y.2) end.
have bf : bijective f.
  exists (fun y => if unlift ord0 y.1 is Some j then inr (j, y.2) else inl y.2).
    by case=> [t|[j t]] /=; rewrite ?unlift_none ?liftK.
  by case=> j t /=; case: unliftP => [k|] ->.
rewrite (adet_reindex bf bf erefl (fun _ _ => erefl)) adet_sum => [|x y]; last exact: mul0r.
by rewrite big_ord_recl -IH; congr (_ * _); apply: eq_adet => x y; rewrite /= mul1r.
Qed.

(** A scalar matrix plus a matrix of rank one. *)
Lemma adet_rank1 T (A : T -> T -> R) a u v : a != 0 ->
  (forall x y, A x y = a * (x == y)%:R + u x * v y) ->
  adet A = `|a ^+ #|T| * (1 + (\sum_x v x * u x) / a)|.
Proof.
move=> a0 E; have [f bf] := ord_bij (erefl #|T|); rewrite (adetE _ bf bf).
have -> : \matrix_(i, j) A (f i) (f j) = a *: (1%:M + \col_i (u (f i) / a) *m \row_j v (f j)).
  apply/matrixP=> i j; rewrite !mxE big_ord1 !mxE E (bij_eq bf) mulrDr.
  by rewrite mulrA [a * (_ / _)]mulrC divfK.
rewrite detZ det_rank1 mxE mulr_suml [in RHS](reindex f) /=; last exact: onW_bij.
by congr `|_ * (1 + _)|; apply: eq_bigr => i _; rewrite !mxE mulrA.
Qed.
End Adet.

(** The conjugate transpose. *)
Lemma adet_adj (T U : finType) (A : T -> U -> algC) :
  #|T| = #|U| -> adet (fun y x => (A x y)^*) = adet A.
Proof.
move=> /ord_bij[a ba]; have [b bb] := ord_bij (erefl #|U|).
rewrite (adetE _ bb ba) (adetE _ ba bb) -[RHS]norm_conjC -det_map_mx -det_tr.
by congr `|\det _|; apply/matrixP=> i j; rewrite !mxE.
Qed.

(** * A square integer matrix, read in another ring *)

Lemma absdet_int (R : numDomainType) m n (A : 'M[int]_(m, n)) : m = n ->
  absdet (map_mx intr A) = (absz (absdet A))%:R :> R.
Proof.
move=> E; subst n; rewrite /absdet !conform_mx_id det_map_mx -intr_norm.
by rewrite -!abszE.
Qed.

Lemma invertible_int (F : fieldType) m n (A : 'M[int]_(m, n)) : m = n ->
  invertible (map_mx intr A : 'M[F]_(m, n)) <-> (absz (absdet A))%:R != 0 :> F.
Proof.
move=> E; subst n; rewrite /absdet conform_mx_id -abszE /= -intr_eq0_abs.
rewrite -(det_map_mx [rmorphism of (intr : int -> F)]) -unitfE -unitmxE.
split=> [[B [/mulmx1_unit[]]] //|U]; eexists; split; [exact: mulmxV|exact: mulVmx].
Qed.
