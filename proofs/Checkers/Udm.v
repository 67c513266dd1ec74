(** UDMs: by distinct points, by every case, or refuted by a null vector. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete Udm UdmClaim.
From Certify.Proofs Require Import Udm.
From Certify.Checkers Require Import Arithmetic Rows.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Fixpoint every_tuple L n total (test : seq nat -> bool) : bool :=
  if (L * n < total)%N then true
  else if L is L.+1 then
    all (fun v => every_tuple L n (total - v)%N (fun rest => test (v :: rest)))
        (iota 0 (minn n total).+1)
  else test [::].

Lemma every_tupleP n v test : all (leq^~ n) v -> every_tuple (size v) n (sumn v) test -> test v.
Proof.
have bound w : all (leq^~ n) w -> (sumn w <= size w * n)%N.
  by elim: w => //= a w IH /andP[le_a /IH]; rewrite mulSn; apply: leq_add.
elim: v test => // a v IH test small; have := bound _ small; case/andP: small => le_a small.
rewrite [size _]/= /every_tuple -/every_tuple ltnNge => -> /allP/(_ a).
by rewrite mem_iota ltnS leq_min le_a /= leq_addr addKn => /(_ isT)/(IH _ small).
Qed.

Section Udm.
Variables (A : arithmetic) (name : field_name) (L n K : nat).
Let zero := bit A false.
Let one := bit A true.
Implicit Types (tables : seq (seq (seq A))) (points : seq (option A)).

(** Pascal's rule gives a row from its first entry and the row above. *)
Fixpoint next_row (x first : A) (above : seq A) : seq A :=
  if above is a :: above then first :: next_row x (plus (times x first) a) above else [::].

Definition hasse_table (point : option A) : seq (seq A) :=
  if point is Some x then traject (next_row x zero) (next_row x one (nseq K zero)) n
  else mkseq (fun i => mkseq (fun k => bit A (k + i + 1 == K)%N) K) n.

Definition pascal_points (alpha : A) : seq (option A) :=
  take L [:: Some zero, None & map Some (traject (times alpha) one L)].

Definition differ (a b : option A) : bool :=
  match a, b with
  | Some x, Some y => is_unit (cross one one x y)
  | None, None => false
  | _, _ => true
  end.

Definition are_distinct points : bool := (size points == L) && pairwise differ points.

Definition agree (S T : seq (seq A)) : bool :=
  all (fun i => all (fun k => is_zero (cross one one (cell S i k) (cell T i k))) (iota 0 K))
      (iota 0 n).

Definition check_points tables points : bool :=
  are_distinct points &&
  all (fun l => agree (nth [::] tables l) (hasse_table (nth None points l))) (iota 0 L).

Definition stack tables (v : seq nat) : seq (seq A) :=
  flatten (mkseq (fun l => mkseq (nth [::] (nth [::] tables l)) (nth 0%N v l)) L).

Definition check_cases slack tables : bool :=
  every_tuple L n (K + slack)%N (fun v => spans K (stack tables v)).

Definition check_null slack tables v (x : seq N) : bool :=
  [&& size v == L, all (leq^~ n) v, sumn v == (K + slack)%N
    & is_null K (stack tables v) (map (load A) x)].

Section Model.
Variables (F : fieldType) (read : N -> F) (value : A -> F).
Hypothesis model : models name read value.

Lemma value_difference a b : value (cross one one a b) = value a - value b.
Proof. by rewrite (value_cross model) (value_bit model) !mul1r. Qed.

Lemma next_rowE x first above (f : nat -> F) : value first = f 0%N ->
  (forall k, (k < size above)%N -> f k.+1 = value x * f k + value (nth zero above k)) ->
  forall k, (k < size above)%N -> value (nth zero (next_row x first above) k) = f k.
Proof.
elim: above first f => // a above IH first f start rule [|k] //=.
apply: (IH _ (f \o succn)) => [|j]; last exact: (rule j.+1).
by rewrite /= rule // (value_plus model) (value_times model) start.
Qed.

Lemma hasse_tabulates point : tabulates value (hasse_table point) (hasse_rows n K (omap value point)).
Proof.
move=> i k; rewrite mxE /cell; case: point => [x|] /=; last by rewrite !nth_mkseq // (value_bit model).
have sizeE first above : size (next_row x first above) = size above.
  by elim: above first => //= a above IH first; rewrite IH.
set top := next_row x one _; rewrite (set_nth_default top) ?size_traject // nth_traject //.
have width m : size (iter m (next_row x zero) top) = K.
  by elim: m => [|m IH]; rewrite /= sizeE ?size_nseq.
elim: (i : nat) (k : nat) (ltn_ord k) => [|m IH] j lt_j /=; symmetry.
  apply: (next_rowE (f := fun j => 'C(j, 0)%:R * value x ^+ (j - 0))); rewrite ?size_nseq //.
    by rewrite (value_bit model) mulr1.
  by move=> t lt_t; rewrite nth_nseq lt_t (value_bit model) !bin0 !subn0 !mul1r addr0 exprS.
apply: (next_rowE (f := fun j => 'C(j, m.+1)%:R * value x ^+ (j - m.+1))); rewrite ?width //.
  by rewrite (value_bit model) mul0r.
move=> t /IH<-; rewrite binS natrD mulrDl subSS mulrCA -exprS; congr (_ + _).
by case: (ltnP m t) => [/subnSK->|small] //; rewrite bin_small // !mul0r.
Qed.

Lemma pascal_pointsE alpha (l : 'I_L) :
  omap value (nth None (pascal_points (load A alpha)) l) = pascal_point (read alpha) l.
Proof.
rewrite nth_take //; case: l => [[|[|l]] lt_l] //=; first by rewrite (value_bit model).
rewrite (nth_map one) ?size_traject ?nth_traject 1?ltnW 1?ltnW //=; congr Some.
elim: l {lt_l} => [|l IH] /=; first exact: (value_bit model).
by rewrite (value_times model) (value_load model) IH exprS.
Qed.

Lemma distinct_decodable slack points (M : 'I_L -> 'M[F]_(n, K)) : are_distinct points ->
  (forall l, M l = hasse_rows n K (omap value (nth None points l))) -> decodable slack M.
Proof.
case/andP => /eqP count /(pairwiseP None) distinct same v le_vn total.
under eq_mxcol => l do rewrite same.
apply: root_count; last by rewrite total leq_addr.
have apart (l m : 'I_L) : (l < m)%N -> omap value (nth None points l) <> omap value (nth None points m).
  move/distinct; rewrite !inE count => /(_ (ltn_ord l) (ltn_ord m)).
  case: (nth _ _ l) (nth _ _ m) => [x|] [y|] //= /(is_unitP model).
  by rewrite value_difference subr_eq0 => /eqP ? [].
by move=> l m equal; apply: ord_inj; case: (ltngtP l m) => // /apart[].
Qed.

Lemma stack_lists tables (M : 'I_L -> 'M[F]_(n, K)) s v (le_vn : forall l, (v l <= n)%N) :
  (forall l : 'I_L, tabulates value (nth [::] tables l) (M l)) ->
  (forall l : 'I_L, nth 0%N s l = v l) ->
  lists value (stack tables s) (\mxcol_l rowsub (widen_ord (le_vn l)) (M l)).
Proof.
move=> same sE x; pose B l := rowsub (widen_ord (le_vn l)) (M l).
have block (l : 'I_L) : lists value (mkseq (nth [::] (nth [::] tables l)) (nth 0%N s l)) (B l).
  apply: tabulates_lists => [|i k]; rewrite sE ?size_mkseq //.
  by rewrite mxE same /cell nth_mkseq.
have all_flat T (a : pred T) ss : all a (flatten ss) = all (all a) ss.
  by elim: ss => //= t ss <-; rewrite all_cat.
rewrite mxcol_mul -(mxcol0 (p_ := v)) /kills all_flat all_map; split=> [/allP null|/eq_mxcolP null].
  by apply: eq_mxcol => l; apply/block/null; rewrite mem_iota /=.
by apply/allP => l; rewrite mem_iota => /= lt_l; apply/(block (Ordinal lt_l))/null.
Qed.
End Model.

(** P holds of the matrices that the tables stand for. *)
Definition of_tables tables (P : forall F : fieldType, ('I_L -> 'M[F]_(n, K)) -> Prop) : Prop :=
  forall F read value, @models A name F read value ->
  forall M, (forall l : 'I_L, tabulates value (nth [::] tables l) (M l)) -> P F M.

Theorem udm_by_points slack tables (points : seq (option N)) :
  check_points tables (map (omap (load A)) points) = true ->
  of_tables tables (fun F M => decodable slack M).
Proof.
case/andP => distinct /allP equal F read value model M same.
apply: (distinct_decodable model distinct) => l; apply/matrixP => i k.
rewrite same (hasse_tabulates model); apply/subr0_eq; rewrite -(value_difference model).
have listed m (j : 'I_m) : (j : nat) \in iota 0 m by rewrite mem_iota /=.
by have /allP/(_ _ (listed _ i))/allP/(_ _ (listed _ k))/(is_zeroP model) := equal _ (listed _ l).
Qed.

Theorem udm_by_cases slack tables :
  check_cases slack tables = true -> of_tables tables (fun F M => decodable slack M).
Proof.
move=> checked F read value model M same v le_vn total; pose s := map v (enum 'I_L).
have sE (l : 'I_L) : nth 0%N s l = v l by rewrite (nth_map l) ?size_enum_ord // nth_ord_enum.
apply: (spans_rank model (stack_lists le_vn same sE)).
apply: (@every_tupleP n s (fun v => spans K (stack tables v))); first by apply/allP => _ /mapP[l _ ->].
by rewrite size_map size_enum_ord sumnE big_map big_enum total.
Qed.

Theorem udm_refuted slack tables v x :
  check_null slack tables v x = true -> of_tables tables (fun F M => ~ decodable slack M).
Proof.
case/and4P => /eqP count /(all_nthP 0%N) small /eqP total null F read value model M same holds.
have le_vn (l : 'I_L) : (nth 0 v l <= n)%N by apply: small; rewrite count.
apply: (null_rank model (stack_lists le_vn same (fun=> erefl)) null); apply: holds.
by rewrite -total sumnE (big_nth 0%N) count big_mkord.
Qed.

Hypothesis served : serves A name.

Theorem udm_given (given : seq table) P :
  (size given == L) && all (has_shape name n K) given = true ->
  of_tables (map (loaded A) given) P -> of_matrices name L n K given P.
Proof.
move=> shape holds; split=> //; apply: served => F read value model; apply: (holds _ _ _ model) => l.
by case/andP: shape => /eqP count _; rewrite (nth_map [::]) ?count //; apply: loaded_tabulates model _ _ _.
Qed.

Lemma size_pascal_points alpha : size (pascal_points alpha) = L.
Proof. by rewrite size_takel //= size_map size_traject leqW. Qed.

Theorem udm_constructed alpha P : N.ltb alpha (field_size name) = true ->
  of_tables (map hasse_table (pascal_points (load A alpha))) P -> of_pascal name L n K alpha P.
Proof.
move=> small holds; split=> //; apply: served => F read value model; apply: (holds _ _ _ model) => l.
rewrite (nth_map None) ?size_pascal_points // udm_pascal.2 -(pascal_pointsE model).
exact: (hasse_tabulates model).
Qed.

Theorem pascal_by_points slack alpha :
  N.ltb alpha (field_size name) && are_distinct (pascal_points (load A alpha)) = true ->
  of_pascal name L n K alpha (fun F M => decodable slack M).
Proof.
case/andP => small distinct; split=> //; apply: served => F read value model.
by apply: (distinct_decodable model distinct) => l; rewrite (pascal_pointsE model) udm_pascal.2.
Qed.
End Udm.
