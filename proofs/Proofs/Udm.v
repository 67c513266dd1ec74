(** Lemma root-count and the Pascal construction. A vector that the chosen rows annihilate is read
    as a polynomial, which then has more roots than its degree. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Udm.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section RootCount.
Variables (F : fieldType) (K : nat).
Implicit Types (f : {poly F}) (x : F).

(** The first v Hasse rows at the point vanish on the coefficients of f. *)
Definition vanishes f (point : option F) (v : nat) : Prop :=
  forall n, (n < v)%N -> \sum_(k < K) hasse_entry K point n k * f`_k = 0.

Lemma hasse_row_is_derivative f x n : (size f <= K)%N ->
  \sum_(k < K) hasse_entry K (Some x) n k * f`_k = f^`N(n).[x].
Proof.
move=> size_f; have {2}-> : f = \poly_(k < K) f`_k.
  apply/polyP=> i; rewrite coef_poly; case: ltnP => // le_Ki.
  by rewrite nth_default // (leq_trans size_f).
rewrite poly_def linear_sum horner_sum; apply: eq_bigr => k _ /=.
by rewrite nderivnZ nderivnXn hornerZ hornerMn hornerXn mulr_natl mulrC.
Qed.

(** In the Taylor expansion at x, the terms below v are zero, and (X − x)^v divides the rest. *)
Lemma vanishes_finite f x v : (size f <= K)%N -> vanishes f (Some x) v -> ('X - x%:P) ^+ v %| f.
Proof.
move=> size_f zero; rewrite -[f]comp_polyXr /comp_poly -[X in _.[X]](subrK x%:P).
rewrite [X in _.[X]]addrC nderiv_taylor; last exact: mulrC.
apply: (big_ind (fun p => _ %| p)) => [|p q|i _]; [exact: dvdp0|exact: dvdp_add|].
case: (ltnP i v) => [/zero|le_vi]; last by rewrite dvdp_mull // dvdp_exp2l.
by rewrite hasse_row_is_derivative // nderivn_map horner_map /= => ->; rewrite mul0r dvdp0.
Qed.

(** The rows at ∞ read the coefficients from the top. *)
Lemma vanishes_infinite f v : (size f <= K)%N -> vanishes f None v -> (size f <= K - v)%N.
Proof.
move=> size_f zero; apply/leq_sizeP => j high.
case: (ltnP j K) => [lt_jK|le_Kj]; last by rewrite nth_default // (leq_trans size_f).
have /zero : (K - j.+1 < v)%N by rewrite subnSK // leq_subLR addnC -leq_subLR.
have reads_j k : (k + (K - j.+1) + 1 == K)%N = (k == j).
  by rewrite -{2}(subnKC lt_jK) addn1 -addSn eqn_add2r.
rewrite (bigD1 (Ordinal lt_jK)) //= reads_j eqxx mul1r big1 ?addr0 // => k.
by rewrite reads_j -val_eqE /= => /negPf->; rewrite mul0r.
Qed.

(** The multiplicities of distinct roots add up to at most the degree. *)
Lemma multiplicities_bounded (I : eqType) (s : seq I) (x : I -> F) (v : I -> nat) f :
  f != 0 -> uniq (map x s) -> (forall l, l \in s -> ('X - (x l)%:P) ^+ v l %| f) ->
  (\sum_(l <- s) v l < size f)%N.
Proof.
elim: s f => [|l s IH] f nz_f /=; first by rewrite big_nil size_poly_gt0.
case/andP=> new_l uniq_s divides; have /dvdpP[g def_f] := divides l (mem_head _ _).
have nz_g : g != 0 by apply: contraNneq nz_f => g0; rewrite def_f g0 mul0r.
rewrite big_cons def_f size_Mmonic ?monic_exp ?monicXsubC // size_exp_XsubC addnS /=.
rewrite addnC ltn_add2r; apply: IH => // m s_m.
have := divides m; rewrite inE s_m orbT def_f Gauss_dvdpl; first exact.
apply/coprimep_expl/coprimep_expr; rewrite coprimep_XsubC root_XsubC.
by apply: contraNneq new_l => ->; apply: map_f.
Qed.

(** The same, with ∞ among the points. *)
Lemma vanishing_bounded L (beta : 'I_L -> option F) (v : 'I_L -> nat) f :
  injective beta -> f != 0 -> (size f <= K)%N -> (forall l, vanishes f (beta l) (v l)) ->
  (\sum_l v l < K)%N.
Proof.
move=> distinct nz_f size_f zero.
have finite : (\sum_(l | beta l != None) v l < size f)%N.
  rewrite -big_filter; apply: (@multiplicities_bounded _ _ (fun l => odflt 0 (beta l))) => // [|l].
    rewrite map_inj_in_uniq ?filter_uniq ?index_enum_uniq // => l m.
    rewrite !mem_filter => fin_l fin_m same; apply: distinct.
    by move: fin_l fin_m same; case: (beta l) (beta m) => [x|] [y|] //= _ _ ->.
  by rewrite mem_filter; case: (beta l) (zero l) => //= x /(vanishes_finite size_f).
case: (pickP (fun l => beta l == None)) => [l /eqP infinite|none]; last first.
  by apply: leq_trans size_f; rewrite (eq_bigl (fun l => beta l != None)) // => l; rewrite none.
rewrite (bigD1 l) //= -ltn_subRL (eq_bigl (fun m => beta m != None)) => [|m].
  by apply: leq_trans finite (vanishes_infinite size_f _); rewrite -infinite.
by rewrite -infinite inj_eq.
Qed.
End RootCount.

Theorem root_count : root_count_statement.
Proof.
move=> F L N K beta distinct v le_vN enough; rewrite -mxrank_tr; apply/eqP/inj_row_free => c.
move/(congr1 trmx); rewrite trmx_mul trmxK trmx0 => null.
suff f0 : rVpoly c = 0 by rewrite -[c]rVpolyK f0 linear0.
apply/eqP; apply: contraTT enough => nz_f; rewrite -ltnNge.
apply: (vanishing_bounded distinct nz_f (size_poly _ _)) => l n lt_nv.
have := congr1 (fun M => submxcol M l (Ordinal lt_nv) 0) null.
rewrite /= -submxcol_mul mxcolK submxcol0 !mxE => row_n; rewrite -[RHS]row_n.
by apply: eq_bigr => k _; rewrite !mxE coef_rVpoly_ord.
Qed.

Lemma pascal_hasse : pascal_is_hasse.
Proof.
move=> R alpha N K [|[|l]]; apply/matrixP => n k; rewrite !mxE //= ?exprM //.
rewrite expr0n subn_eq0; case: ltngtP => [/bin_small->|_|->]; rewrite ?mul0r ?mulr0 //.
by rewrite binn mulr1.
Qed.

(** An element of order n gives n + 2 distinct points. *)
Lemma pascal_points_distinct (F : fieldType) (alpha : F) n L :
  n.-primitive_root alpha -> (L <= n.+2)%N -> injective (fun l : 'I_L => pascal_point alpha l).
Proof.
move=> order le_L l m same; apply: val_inj => /=.
have nz_power k : alpha ^+ k == 0 = false.
  apply: negbTE; apply: expf_neq0; apply: contra_eq_neq (prim_expr_order order) => ->.
  by rewrite expr0n gtn_eqF ?(prim_order_gt0 order) // eq_sym oner_neq0.
move: (leq_trans (ltn_ord l) le_L) (leq_trans (ltn_ord m) le_L) same.
case: (l : nat) (m : nat) => [|[|i]] [|[|j]] //=; rewrite ?ltnS => lt_i lt_j [] /eqP.
- by rewrite eq_sym nz_power.
- by rewrite nz_power.
by rewrite (eq_prim_root_expr order) !modn_small // => /eqP->.
Qed.

Theorem udm_pascal : udm_pascal_statement.
Proof.
split=> [F alpha L N K primitive le_L v le_vN enough|]; last exact: pascal_hasse.
under eq_mxcol => l do rewrite pascal_hasse.
apply: root_count enough; apply: pascal_points_distinct primitive _.
by rewrite (leq_trans le_L) // addn1 ltnS leqSpred.
Qed.
